package dev.weft.benchmark;

import dev.weft.dsl.MissingToolException;
import dev.weft.dsl.internal.tool.Scratch;
import dev.weft.generators.Block;
import dev.weft.generators.Catalogue;
import dev.weft.generators.Input;
import dev.weft.generators.Settings;
import dev.weft.models.BadInputException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "scripts/bench", description = "Measures the simulator. Exits with 1 if a target is missed.")
final class Benchmark implements Callable<Integer> {
    private static final int ROWS_FOR_GHDL = 16;

    enum Part {
        SPEED,
        DESIGN,
        PICTURE
    }

    @Parameters(arity = "0..1", paramLabel = "BLOCK", description = "${DEFAULT-VALUE} by default.")
    private String name = "jpeg-encoder";

    @Option(names = "-p", paramLabel = "NAME=VALUE", description = "Sets a parameter of the block.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--in", paramLabel = "FILE", description = "A photograph; the test card by default.")
    private Path in;

    @Option(names = "--only", split = ",", paramLabel = "PART", description = "Some of speed, design and picture.")
    private Set<Part> parts = EnumSet.allOf(Part.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    public static void main(String[] arguments) {
        var commandLine = new CommandLine(new Benchmark()).setCaseInsensitiveEnumValuesAllowed(true);
        commandLine.setExecutionExceptionHandler((failure, command, parsed) -> {
            if (!(failure instanceof BadInputException || failure instanceof MissingToolException)) {
                throw failure;
            }
            System.err.println("bench: " + failure.getMessage());
            return failure instanceof BadInputException ? 2 : 3;
        });
        System.exit(commandLine.execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Block block = Catalogue.find(name);
        var settings = Settings.parse(block, assignments);
        var picture = (in == null ? Input.testCard() : Input.of(in, System.err::println)).picture();
        var report = new Report();
        try (var scratch = new Scratch()) {
            var photograph = new Photograph(picture, block.name().equals("jpeg-decoder"), scratch.path());
            if (parts.contains(Part.SPEED)) {
                Path strip = photograph.tiled(picture.width(), Math.min(picture.height(), ROWS_FOR_GHDL));
                new Speed(report, block, settings).measure(input(photograph.whole()), input(strip), scratch.path());
            }
            if (parts.contains(Part.DESIGN)) {
                DesignScaling.measure(report);
            }
            if (parts.contains(Part.PICTURE)) {
                PictureScaling.measure(report, simCommand(), photograph, scratch.path());
            }
        }
        var system = ManagementFactory.getOperatingSystemMXBean();
        report.heading("Java %s on %d cores, at a load average of %.1f"
                .formatted(Runtime.version(), system.getAvailableProcessors(), system.getSystemLoadAverage()));
        return report.met() ? 0 : 1;
    }

    private static Input input(Path file) {
        return Input.of(file, System.err::println);
    }

    private List<String> simCommand() {
        List<String> command = new ArrayList<>(List.of(System.getProperty("weft.root") + "/weft", "sim", name));
        assignments.forEach(assignment -> command.addAll(List.of("-p", assignment)));
        return command;
    }
}
