package dev.weft.language.random;

import dev.weft.constraints.internal.flow.VerilogNetlist;
import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.language.InVerilog;
import dev.weft.sim.Engine;
import dev.weft.sim.Simulation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On random designs, the Java engine, GHDL and Icarus Verilog agree with BigInteger arithmetic in every cycle. */
class RandomDesignTest {
    private static final int CYCLES = 180;

    static LongStream few() {
        return LongStream.range(0, 3);
    }

    /** {@code -Dweft.seeds=1000} runs more, and {@code -Dweft.seed=N} starts elsewhere. */
    static LongStream many() {
        long first = Long.getLong("weft.seed", 100);
        return LongStream.range(first, first + Long.getLong("weft.seeds", 60));
    }

    @ParameterizedTest
    @MethodSource("few")
    void enginesAgreeWithBigIntegers(long seed, @TempDir Path folder) throws IOException {
        var dut = new RandomDesign(seed, CYCLES);
        var design = Design.of(dut, target(seed));
        for (var engine : Engine.values()) {
            run(dut, design, engine, seed);
        }
        runVerilog(dut, design, folder, seed);
    }

    /** The Java engine starts faster, so it takes more designs. */
    @ParameterizedTest
    @ValueSource(longs = {3, 4, 5, 6, 7, 8})
    void javaAgreesWithBigIntegers(long seed) {
        var dut = new RandomDesign(seed, CYCLES);
        run(dut, Design.of(dut, target(seed)), Engine.JAVA, seed);
    }

    @Tag("full")
    @ParameterizedTest
    @MethodSource("many")
    void enginesAgreeOnManyMore(long seed, @TempDir Path folder) throws IOException {
        enginesAgreeWithBigIntegers(seed, folder);
    }

    /** GHDL's synthesis miscompiles some VHDL, and no operator may be written as such VHDL. */
    @ParameterizedTest
    @ValueSource(longs = {0, 2})
    void synthesisKeepsTheMeaning(long seed, @TempDir Path folder) throws IOException {
        var dut = new RandomDesign(seed, CYCLES);
        var design = Design.of(dut, target(seed));
        var netlist = VerilogNetlist.of(design, folder).forSimulation();
        run(dut, Simulation.ofVerilog(design, netlist), "the Verilog netlist", seed);
    }

    @Tag("full")
    @ParameterizedTest
    @MethodSource("many")
    void synthesisKeepsTheMeaningOfManyMore(long seed, @TempDir Path folder) throws IOException {
        synthesisKeepsTheMeaning(seed, folder);
    }

    private static void runVerilog(RandomDesign dut, Design design, Path folder, long seed) throws IOException {
        // Random logic does compare what cannot change, such as x | -1, and the lint is right to say so.
        Path verilog = InVerilog.linted(design, folder, "CMPCONST", "UNSIGNED");
        run(dut, Simulation.ofVerilog(design, verilog), "Icarus Verilog", seed);
    }

    private static Target target(long seed) {
        return List.of(Target.values()).get(Math.floorMod(seed, Target.values().length));
    }

    private static void run(RandomDesign dut, Design design, Engine engine, long seed) {
        run(dut, Simulation.of(design, engine), engine.toString(), seed);
    }

    private static void run(RandomDesign dut, Simulation sim, String engine, long seed) {
        try (sim) {
            for (int cycle = 0; cycle < CYCLES; cycle++) {
                for (var input : dut.inputs) {
                    sim.poke(input.signal(), input.onPort(cycle));
                }
                for (int i = 0; i < dut.outputs.size(); i++) {
                    var output = dut.outputs.get(i);
                    var found = sim.peekBig(output.signal());
                    if (!found.equals(output.onPort(cycle))) {
                        throw new AssertionError("out%d (%s) is %d and not %d in cycle %d on %s for %s, seed %d"
                                .formatted(
                                        i,
                                        output.origin(),
                                        found,
                                        output.onPort(cycle),
                                        cycle,
                                        engine,
                                        target(seed),
                                        seed));
                    }
                }
                if (dut.resets.contains(cycle)) {
                    sim.reset();
                } else {
                    sim.step();
                }
            }
        }
    }
}
