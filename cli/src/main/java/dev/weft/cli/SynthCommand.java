package dev.weft.cli;

import dev.weft.cli.internal.output.Json;
import dev.weft.cli.internal.output.Terminal;
import dev.weft.cli.internal.synth.CheckedNetlist;
import dev.weft.cli.internal.synth.Report;
import dev.weft.constraints.flow.Ice40;
import dev.weft.constraints.flow.Xc4v;
import dev.weft.dsl.Target;
import dev.weft.dsl.internal.tool.Scratch;
import dev.weft.generators.Core;
import dev.weft.models.BadInputException;
import dev.weft.sim.SimulationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "synth", description = "Synthesises a core, checks the netlist against the model, and prints its area.")
final class SynthCommand extends Subcommand {
    private enum Flow {
        XC4V,
        ICE40,
        ISE,
        QUARTUS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Marks a folder whose files a later run may replace. */
    private static final String MARK = ".weft-synth";

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private BlockOptions options = new BlockOptions();

    @Option(
            names = "--flow",
            required = true,
            paramLabel = "FLOW",
            description = "xc4v for Virtex-4 area, or ice40 for area and clock on an HX8K, where the default target is"
                    + " generic.")
    private Flow flow = Flow.XC4V;

    @Option(names = "--details", description = "Adds the area by instance and by register, and the critical path.")
    private boolean details;

    @Option(names = "--keep", paramLabel = "DIR", description = "Leaves the netlists and the logs in a folder.")
    private @Nullable Path keep;

    @Option(names = "--json", description = "Prints a JSON object.")
    private boolean json;

    @Override
    boolean run(Terminal terminal) throws IOException {
        if (flow == Flow.ISE || flow == Flow.QUARTUS) {
            throw new BadInputException(
                    "the " + flow + " flow is not available in this release; use --flow xc4v or --flow ice40");
        }
        if (flow == Flow.ICE40 && !spec.commandLine().getParseResult().hasMatchedOption("--target")) {
            options.target = Target.GENERIC;
        }
        Core core = options.core(terminal);
        List<String> tools = flow == Flow.XC4V ? Xc4v.tools() : Ice40.tools();
        try (var scratch = new Scratch()) {
            var netlist =
                    CheckedNetlist.of(core.selfTest(1), options.target, keep == null ? scratch.path() : claim(keep));
            var report = flow == Flow.XC4V ? Report.of(Xc4v.synthesise(netlist)) : Report.of(Ice40.synthesise(netlist));
            terminal.print(json ? json(report, core, tools) : heading() + "\n\n" + report.text(details));
        } catch (SimulationException failure) {
            if (json) {
                terminal.print(Json.text(Json.object().put("match", false).put("error", failure.getMessage())));
            }
            throw failure;
        }
        return true;
    }

    private String heading() {
        return options.block().name() + " for " + options.target + ", in the " + flow
                + " flow. Its netlist matches the model.";
    }

    private String json(Report report, Core core, List<String> tools) {
        var object = report.json(details)
                .put("match", true)
                .put("block", options.block().name());
        core.settings().values().forEach(object.putObject("parameters")::put);
        object.put("target", options.target.toString()).put("flow", flow.toString());
        tools.forEach(object.putArray("tools")::add);
        return Json.text(object);
    }

    private static Path claim(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException("--keep " + folder + " is a file; give a new or empty folder");
        }
        Files.createDirectories(folder);
        try (var contents = Files.list(folder)) {
            if (!Files.exists(folder.resolve(MARK)) && contents.findAny().isPresent()) {
                throw new BadInputException(
                        "--keep " + folder + " holds files that synth might overwrite; give a new or empty folder");
            }
        }
        Files.writeString(folder.resolve(MARK), "weft synth replaces its files in this folder.\n");
        return folder;
    }
}
