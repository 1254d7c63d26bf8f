package dev.weft.sim;

import dev.weft.sim.internal.Machine;
import dev.weft.sim.internal.Machines;
import dev.weft.sim.internal.bench.Driver;
import dev.weft.sim.internal.bench.Outcome;
import dev.weft.sim.internal.bench.Plan;
import dev.weft.sim.internal.ghdl.Ghdl;
import dev.weft.sim.internal.ghdl.GhdlRun;
import dev.weft.sim.internal.verilog.DefinedStreams;
import dev.weft.sim.internal.verilog.IcarusMachine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * Runs a {@link Cosim}'s plan, and adds to a failure what is needed to repeat it.
 *
 * @param keepsWave whether the waveform of a run that passes stays
 */
record Runner(Plan plan, long seed, boolean keepsWave) {
    Result verifyOn(Engine first, Engine... others) {
        Path wave = plan.wave();
        if (keepsWave || wave == null) {
            return compare(first, others);
        }
        try {
            Files.createDirectories(wave.toAbsolutePath().resolveSibling(""));
            Result result = compare(first, others);
            Files.delete(wave);
            return result;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Result runVerilog(Path netlist) {
        Supplier<Machine> icarus =
                () -> new DefinedStreams(plan, IcarusMachine.start(plan.design(), netlist, plan.inputs()));
        return run("the Verilog netlist", () -> Driver.run(plan, icarus));
    }

    private Result compare(Engine first, Engine... others) {
        Result result = run(first);
        for (var other : others) {
            result.difference(run(other)).ifPresent(difference -> {
                throw new SimulationException(difference + context(first + " and " + other));
            });
        }
        return result;
    }

    private Result run(Engine engine) {
        return run(engine.toString(), () -> switch (engine) {
            case JAVA -> Machines.run(plan);
            case GHDL -> GhdlRun.run(plan, Ghdl.INSTALLED);
        });
    }

    private Result run(String engine, Supplier<Outcome> simulation) {
        try {
            return new Result(plan, simulation.get());
        } catch (SimulationException failure) {
            throw new SimulationException(failure.getMessage() + context(engine), failure);
        }
    }

    private String context(String engines) {
        return "\n  on " + engines + " for " + plan.design().target() + ", with seed " + seed
                + (keepsWave ? "" : "; the waveform is in " + plan.wave());
    }
}
