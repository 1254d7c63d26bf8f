package dev.weft.benchmark;

import dev.weft.dsl.internal.tool.Scratch;
import dev.weft.generators.Input;
import dev.weft.models.picture.Picture;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Times whole commands, from the start of Java to the last report. */
final class SweepBenchmark {
    private record Spent(double wall, double cpu, double megabytes) {
        @Override
        public String toString() {
            return "%.1f s wall, %.1f s CPU, %.0f MB".formatted(wall, cpu, megabytes);
        }
    }

    private static final List<String> PARTS = List.of("ghdl", "jobs", "memory");
    private static final int POINTS = 32;
    private static final String DCT = "dct2d -p constant-bits=8..15 -p guard-bits=0..3";

    private final Report report = new Report();
    private final Path folder;
    private final List<String> photographs;
    private final Photograph first;

    private SweepBenchmark(Path folder, List<String> photographs) {
        this.folder = folder;
        this.photographs = photographs;
        first = new Photograph(picture(photographs.get(0)), false, folder);
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> photographs = new ArrayList<>(List.of(arguments));
        List<String> parts = photographs.removeAll(PARTS) ? List.of(arguments) : PARTS;
        if (photographs.isEmpty() || photographs.get(0).startsWith("-")) {
            System.err.println("usage: scripts/bench-sweeps [ghdl|jobs|memory]... PHOTOGRAPH...");
            System.exit(2);
        }
        boolean met;
        try (var scratch = new Scratch()) {
            met = new SweepBenchmark(scratch.path(), photographs).measure(parts);
        }
        System.exit(met ? 0 : 1);
    }

    private static Picture picture(String name) {
        return Input.named(name, System.err::println).picture();
    }

    private boolean measure(List<String> parts) throws IOException, InterruptedException {
        if (parts.contains("ghdl")) {
            againstGhdl();
        }
        if (parts.contains("jobs")) {
            twoJobs();
        }
        if (parts.contains("memory")) {
            tenTimesThePoints();
        }
        report.heading("Load average %.1f"
                .formatted(ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage()));
        return report.met();
    }

    /** Both sides have two cores: GHDL runs the first and the last point at once. */
    private void againstGhdl() throws IOException, InterruptedException {
        report.heading(POINTS + " points of dct2d on 256 x 256 pixels");
        var picture = List.of(first.tiled(256, 256).toString());
        Spent java = sweep("the sweep", DCT + " --jobs 2", picture);
        long start = System.nanoTime();
        var small = start("sim dct2d --engine ghdl -p constant-bits=8 -p guard-bits=0", picture);
        var large = start("sim dct2d --engine ghdl -p constant-bits=15 -p guard-bits=3", picture);
        var ends = List.of(small, large).stream()
                .map(each -> each.onExit().thenApply(ended -> System.nanoTime()))
                .toList();
        double each =
                ends.stream().mapToLong(end -> end.join() - start).average().orElseThrow() / 1e9;
        requireSuccess(small);
        requireSuccess(large);
        report.row("GHDL, for each of two points", "%.1f s wall".formatted(each));
        report.atLeast("faster than GHDL", each * POINTS / 2 / java.wall, 30);
    }

    private void twoJobs() throws IOException, InterruptedException {
        report.heading(POINTS + " points of dct2d on " + photographs.size() + " photographs");
        String command = DCT + " --jobs ";
        Spent one = sweep("one job", command + 1, photographs);
        Spent two = sweep("two jobs", command + 2, photographs);
        report.atLeast("faster with two", one.wall / two.wall, 1.6);
    }

    private void tenTimesThePoints() throws IOException, InterruptedException {
        report.heading("dct1d on 64 x 64 pixels");
        var picture = List.of(first.tiled(64, 64).toString());
        String command = "dct1d -p constant-bits=8..17 -p guard-bits=0..9 --jobs 2 -p scale-bits=";
        Spent few = sweep("100 points", command + "12", picture);
        Spent many = sweep("1,000 points", command + "12..21", picture);
        report.atMost("peak resident memory", many.megabytes / few.megabytes, 1.25);
    }

    /** A process tells its CPU time and its peak of memory only while it lives. */
    private Spent sweep(String label, String words, List<String> pictures) throws IOException, InterruptedException {
        var stopwatch = new Stopwatch();
        var process = start(
                "sweep " + words,
                pictures,
                "-o",
                Files.createTempDirectory(folder, "sweep").toString());
        long kilobytes = 0;
        Spent spent;
        try (var cpu = new ChildCpu()) {
            while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
                kilobytes = Math.max(kilobytes, peakKilobytes(process));
            }
            spent = new Spent(stopwatch.spent().wall(), cpu.seconds(), kilobytes / 1024.0);
        }
        requireSuccess(process);
        report.row(label, spent.toString());
        return spent;
    }

    private static long peakKilobytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }

    private Process start(String words, List<String> pictures, String... more) throws IOException {
        List<String> command = new ArrayList<>(List.of(System.getProperty("weft.root") + "/weft"));
        command.addAll(List.of(words.split(" ", -1)));
        pictures.forEach(picture -> command.addAll(List.of("--in", picture)));
        command.addAll(List.of(more));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()))
                .start();
    }

    private void requireSuccess(Process process) throws IOException {
        if (process.exitValue() != 0) {
            throw new IOException("weft failed:\n" + Files.readString(folder.resolve("log")));
        }
    }
}
