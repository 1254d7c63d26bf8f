package dev.weft.cli.internal.synth;

import dev.weft.cli.Trials;
import dev.weft.constraints.internal.flow.DoesNotFitException;
import dev.weft.constraints.internal.flow.Ice40;
import dev.weft.constraints.internal.flow.Xc4v;
import dev.weft.dsl.Target;
import dev.weft.dsl.internal.tool.Scratch;
import dev.weft.generators.Catalogue;
import dev.weft.generators.Core;
import dev.weft.generators.Measure;
import dev.weft.generators.Settings;
import dev.weft.sim.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Measures one row of the {@link ResultsPage}. */
public final class ResultRow {
    private static final String NONE = "-";

    private final Core virtex4;
    private final Core generic;

    /** Builds a block, given by its name and then its parameters. */
    public ResultRow(List<String> words) {
        var block = Catalogue.find(words.get(0));
        var settings = Settings.parse(block, words.subList(1, words.size()));
        virtex4 = block.build(settings, Target.VIRTEX4);
        generic = block.build(settings, Target.GENERIC);
    }

    /** The cells after the first, in the order of the page's columns. */
    public List<String> measure(Consumer<String> notices) throws IOException {
        List<String> cells = new ArrayList<>();
        try (var scratch = new Scratch()) {
            cells.addAll(xc4v(scratch.path()));
            cells.addAll(ice40(scratch.path(), notices));
        }
        long latency = Trials.bench(virtex4.selfTest(1), Target.VIRTEX4)
                .run(Engine.JAVA)
                .latency();
        cells.add(Long.toString(latency));
        cells.addAll(errors());
        return cells;
    }

    private List<String> xc4v(Path folder) throws IOException {
        var area = Xc4v.synthesise(CheckedNetlist.of(virtex4, Target.VIRTEX4, folder));
        return Stream.of(area.cells(), area.luts(), area.ffs(), area.dsp48(), area.ramb16())
                .map(String::valueOf)
                .toList();
    }

    private List<String> ice40(Path folder, Consumer<String> notices) throws IOException {
        var values = generic.settings().values();
        // An HX8K has no multiplier blocks, so a core that is built for them would only measure Yosys.
        if ("dsp".equals(values.get("multipliers"))) {
            return List.of(NONE, NONE, NONE, NONE);
        }
        try {
            var result = Ice40.synthesise(CheckedNetlist.of(generic, Target.GENERIC, folder));
            var rate = result.mhz().stream()
                    .filter(mhz -> values.containsKey("lanes"))
                    .map(mhz -> 1000 * mhz * Integer.parseInt(values.getOrDefault("lanes", "")) / result.lcs())
                    .findAny();
            return List.of(
                    String.valueOf(result.lcs()),
                    String.valueOf(result.rams()),
                    format("%.1f", result.mhz()),
                    format("%.1f", rate));
        } catch (DoesNotFitException tooLarge) {
            notices.accept(String.valueOf(tooLarge.getMessage()));
            return List.of("too large", NONE, NONE, NONE);
        }
    }

    /** From the block's first accuracy test. */
    private List<String> errors() {
        List<Measure> measures = new ArrayList<>();
        virtex4.accuracy().stream().limit(1).forEach(run -> {
            Trials.bench(run, Target.VIRTEX4).run(Engine.JAVA);
            measures.addAll(run.result());
        });
        var meanSquare = figure(measures, "mean square error");
        var rms = meanSquare.isPresent()
                ? OptionalDouble.of(Math.sqrt(meanSquare.getAsDouble()))
                : figure(measures, "RMS error");
        return List.of(format("%.3f", rms), format("%.2f", figure(measures, "peak error")));
    }

    private static OptionalDouble figure(List<Measure> measures, String name) {
        return measures.stream()
                .filter(measure -> measure.figure().equals(name))
                .mapToDouble(Measure::value)
                .findFirst();
    }

    private static String format(String form, OptionalDouble value) {
        return value.isPresent() ? String.format(Locale.ROOT, form, value.getAsDouble()) : NONE;
    }
}
