package dev.weft.benchmark;

import dev.weft.benchmark.Stopwatch.Spent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What ten times the picture costs through {@code weft sim}, with a heap of 1 GB. */
final class PictureScaling {
    private static final int WIDTH = 6000;
    private static final int HEIGHT = 4000;

    private PictureScaling() {}

    /** Both pictures have the same width, and so the same core. */
    static void measure(Report report, List<String> command, Photograph photograph, Path folder)
            throws IOException, InterruptedException {
        report.heading("Pictures: " + String.join(" ", command.subList(1, command.size())) + " under -Xmx1g");
        Spent small = run(report, command, photograph.tiled(WIDTH, HEIGHT / 10), HEIGHT / 10, folder);
        Spent large = run(report, command, photograph.tiled(WIDTH, HEIGHT), HEIGHT, folder);
        report.atMost("wall time", large.wall() / small.wall(), 11);
        report.atMost("CPU time", large.cpu() / small.cpu(), 11);
    }

    private static Spent run(Report report, List<String> command, Path picture, int height, Path folder)
            throws IOException, InterruptedException {
        List<String> whole = new ArrayList<>(command);
        whole.addAll(List.of("--in", picture.toString()));
        Path log = folder.resolve("sim.log");
        var builder = new ProcessBuilder(whole).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("WEFT_JAVA_OPTS", "-Xmx1g");
        var stopwatch = new Stopwatch();
        Spent spent;
        try (var cpu = new ChildCpu()) {
            if (builder.start().waitFor() != 0) {
                throw new IOException("weft sim failed:\n" + Files.readString(log));
            }
            spent = new Spent(stopwatch.spent().wall(), cpu.seconds(), 0);
        }
        report.row(WIDTH + " x " + height, "%.1f s wall, %.1f s CPU".formatted(spent.wall(), spent.cpu()));
        return spent;
    }
}
