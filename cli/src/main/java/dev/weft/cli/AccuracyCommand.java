package dev.weft.cli;

import static dev.weft.cli.internal.output.Figures.brief;

import dev.weft.cli.internal.output.Json;
import dev.weft.cli.internal.output.Table;
import dev.weft.cli.internal.output.Terminal;
import dev.weft.generators.Core;
import dev.weft.generators.Measure;
import dev.weft.generators.Run;
import dev.weft.models.BadInputException;
import dev.weft.sim.Engine;
import dev.weft.sim.SimulationException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "accuracy", description = "Measures a core's error in simulation, and judges it against its limits.")
final class AccuracyCommand extends Subcommand {
    @Mixin
    private BlockOptions options = new BlockOptions();

    @Option(names = "--engine", paramLabel = "ENGINE", description = "java (the default) or ghdl.")
    private Engine engine = Engine.JAVA;

    @Option(names = "--json", description = "Prints a JSON object.")
    private boolean json;

    @Override
    boolean run(Terminal terminal) {
        Core core = options.core(terminal);
        var runs = core.accuracy();
        if (runs.isEmpty()) {
            throw new BadInputException(
                    options.block().name() + " has no accuracy test; 'weft sim' compares it with its model");
        }
        List<Measure> measures;
        try {
            measures = measure(runs, terminal);
        } catch (SimulationException failure) {
            if (json) {
                terminal.print(Json.text(Json.object().put("pass", false).put("error", failure.getMessage())));
            }
            throw failure;
        }
        long misses = measures.stream().filter(measure -> !measure.passes()).count();
        terminal.print(json ? json(core, measures, misses) : text(measures, misses));
        return misses == 0;
    }

    private List<Measure> measure(List<Run<List<Measure>>> runs, Terminal terminal) {
        List<Measure> measures = new ArrayList<>();
        long total =
                runs.stream().mapToLong(run -> Trials.wordsToSend(run.trial())).sum();
        try (var progress = terminal.progress(options.block().name(), total)) {
            long done = 0;
            for (var run : runs) {
                long before = done;
                Trials.bench(run, options.target)
                        .progress(words -> progress.accept(before + words))
                        .run(engine);
                measures.addAll(run.result());
                done += Trials.wordsToSend(run.trial());
            }
        }
        return measures;
    }

    private String json(Core core, List<Measure> measures, long misses) {
        var report = Json.object()
                .put("pass", misses == 0)
                .put("block", options.block().name());
        core.settings().values().forEach(report.putObject("parameters")::put);
        var figures = report.put("target", options.target.toString()).putArray("measures");
        for (var measure : measures) {
            var entry = figures.addObject().put("test", measure.test()).put("figure", measure.figure());
            entry.set("value", Json.number(measure.value()));
            entry.set("limit", Json.number(measure.limit()));
            entry.put("pass", measure.passes());
        }
        return Json.text(report);
    }

    private static String text(List<Measure> measures, long misses) {
        var table = new Table("Test", "Figure", "Value", "Limit", "");
        measures.forEach(each -> table.row(
                each.test(), each.figure(), brief(each.value()), brief(each.limit()), each.passes() ? "ok" : "MISS"));
        return table.text() + "\n\n"
                + (misses == 0
                        ? "PASS: every figure is within its limit"
                        : "FAIL: " + misses + " of " + measures.size() + " figures miss their limits");
    }
}
