package dev.weft.benchmark;

import dev.weft.benchmark.Stopwatch.Spent;
import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.sim.Engine;
import dev.weft.sim.Simulation;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;

/** What ten times the design costs to elaborate, check and print. */
final class DesignScaling {
    private static final int SMALL = 4_096;
    private static final int LARGE = 40_960;
    private static final int ROUNDS = 3;
    private static final int CYCLES = 2_000;

    private DesignScaling() {}

    static void measure(Report report) {
        report.heading("FIR filters: elaborate, check and print (the best of " + ROUNDS + " rounds)");
        Spent small = generate(SMALL);
        Spent large = generate(LARGE);
        for (int i = 1; i < ROUNDS; i++) {
            small = small.least(generate(SMALL));
            large = large.least(generate(LARGE));
        }
        long smallHeld = held(SMALL);
        long largeHeld = held(LARGE);
        report.row(SMALL + " taps", describe(small, smallHeld));
        report.row(LARGE + " taps", describe(large, largeHeld));
        report.atMost("wall time", large.wall() / small.wall(), 12);
        report.atMost("CPU time", large.cpu() / small.cpu(), 12);
        report.atMost("memory allocated", (double) large.allocated() / small.allocated(), 12);
        report.atMost("memory held", (double) largeHeld / smallHeld, 12);
        simulate(report);
    }

    private static String describe(Spent spent, long held) {
        return "%.3f s wall, %.3f s CPU, %d MB allocated, %.1f MB held"
                .formatted(spent.wall(), spent.cpu(), spent.allocated() / 1_000_000, held / 1e6);
    }

    /** The small filter is built ten times, so that both rounds last as long and meet the same noise. */
    private static Spent generate(int taps) {
        int repeats = LARGE / taps;
        liveBytes();
        var stopwatch = new Stopwatch();
        for (int i = 0; i < repeats; i++) {
            Design.of(new Fir(taps), Target.GENERIC).vhdl();
        }
        var all = stopwatch.spent();
        return new Spent(all.wall() / repeats, all.cpu() / repeats, all.allocated() / repeats);
    }

    /** The heap that the component, the design and the VHDL take together. */
    private static long held(int taps) {
        long before = liveBytes();
        var fir = new Fir(taps);
        var design = Design.of(fir, Target.GENERIC);
        var files = design.vhdl();
        try {
            return liveBytes() - before;
        } finally {
            Reference.reachabilityFence(new Object[] {fir, design, files});
        }
    }

    private static long liveBytes() {
        var memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed();
    }

    /** An impulse must bring out the weights in turn. */
    private static void simulate(Report report) {
        var fir = new Fir(LARGE);
        var design = Design.of(fir, Target.GENERIC);
        var compiling = new Stopwatch();
        try (var sim = Simulation.of(design, Engine.JAVA)) {
            double compile = compiling.spent().wall();
            var running = new Stopwatch();
            sim.poke(fir.sample, -128);
            for (int weight : Fir.weights(CYCLES)) {
                if (sim.step().poke(fir.sample, 0).peek(fir.filtered) != -128L * weight) {
                    throw new IllegalStateException("the impulse response is wrong in cycle " + sim.cycle());
                }
            }
            report.row(
                    LARGE + " taps on the Java engine",
                    "%.1f s to compile, %.1f s for %d cycles"
                            .formatted(compile, running.spent().wall(), CYCLES));
        }
    }
}
