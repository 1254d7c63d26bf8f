package dev.weft.benchmark;

import dev.weft.benchmark.Stopwatch.Spent;
import dev.weft.cli.Trials;
import dev.weft.constraints.internal.flow.VerilogNetlist;
import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.generators.Block;
import dev.weft.generators.Core;
import dev.weft.generators.Input;
import dev.weft.generators.Settings;
import dev.weft.sim.Engine;
import dev.weft.sim.Result;
import dev.weft.sim.internal.Machines;
import java.io.IOException;
import java.nio.file.Path;

/** Cycles per second on one design and one photograph: the Java engine, GHDL and Verilator. */
final class Speed {
    private static final int ROUNDS = 7;

    /** Needs no vendor primitives, so all three simulators get the same logic and none a model of its own. */
    private static final Target TARGET = Target.GENERIC;

    private final Report report;
    private final Block block;
    private final Settings settings;

    Speed(Report report, Block block, Settings settings) {
        this.report = report;
        this.block = block;
        this.settings = settings;
    }

    /** GHDL gets only a part of the photograph, since the whole would take it many minutes. */
    void measure(Input whole, Input part, Path folder) throws IOException {
        Core core = block.build(block.adapt(settings, whole), TARGET);
        report.heading("Speed: " + (block.name() + " " + settings).strip() + ", " + whole.picture());

        var bench = Trials.bench(core.process(whole), TARGET);
        double before = processCpu();
        Result java = bench.run(Engine.JAVA);
        report.row("Java engine, bench and model, first run", describe(java, processCpu() - before));
        try (var cpu = new ChildCpu()) {
            Result ghdl = Trials.bench(core.process(part), TARGET).run(Engine.GHDL);
            report.row("GHDL, on a strip of the picture", describe(ghdl, cpu.seconds()));
            report.atLeast("Java's first run against GHDL, wall time", rate(java) / rate(ghdl), 100);
        }

        var trial = core.process(whole).trial();
        replay(new Trace(Design.of(trial.component(), TARGET), trial), folder);
    }

    private void replay(Trace trace, Path folder) throws IOException {
        var converting = new Stopwatch();
        var verilator =
                new Verilator(trace, VerilogNetlist.of(trace.design, folder).forSimulation(), folder);
        double verilatorCompile = converting.spent().wall();
        var compiling = new Stopwatch();
        try (var machine = Machines.java(trace.design, null)) {
            double javaCompile = compiling.spent().wall();
            Spent first = trace.replay(machine);
            Spent java = first;
            Spent theirs = verilator.replay();
            for (int i = 1; i < ROUNDS; i++) {
                java = java.least(trace.replay(machine));
                theirs = theirs.least(verilator.replay());
            }
            report.row("Java engine, replay, first round", describe(trace, first, javaCompile));
            report.row("Java engine, replay, best of " + ROUNDS, describe(trace, java, javaCompile));
            report.row("Verilator, replay, best of " + ROUNDS, describe(trace, theirs, verilatorCompile));
            report.row(
                    "Java's first round against Verilator, wall time",
                    "%.2f times".formatted(theirs.wall() / first.wall()));
            report.atLeast("Java's best against Verilator, wall time", theirs.wall() / java.wall(), 0.5);
            report.atLeast("Java's best against Verilator, CPU time", theirs.cpu() / java.cpu(), 0.5);
        }
    }

    private static double rate(Result result) {
        return result.cycles() / result.seconds();
    }

    private static double processCpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }

    /** The CPU time is a whole process's, with compiling and the JIT. */
    private static String describe(Result result, double cpu) {
        return "%,10.0f cycles/s; %,.0f by all CPU time; %,d cycles; compiled in %.2f s"
                .formatted(rate(result), result.cycles() / cpu, result.cycles(), result.compileSeconds());
    }

    private static String describe(Trace trace, Spent spent, double compile) {
        return "%,10.0f cycles/s; %,.0f by CPU time; compiled in %.2f s"
                .formatted(trace.cycles() / spent.wall(), trace.cycles() / spent.cpu(), compile);
    }
}
