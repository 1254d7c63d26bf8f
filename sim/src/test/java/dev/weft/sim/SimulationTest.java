package dev.weft.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

final class SimulationTest {
    @ParameterizedTest
    @EnumSource
    void pokesStepsAndPeeks(Engine engine, @TempDir Path folder) throws IOException {
        var dut = new Samples.Accumulator();
        var big = BigInteger.ONE.shiftLeft(80);
        Path wave = folder.resolve("a wave.vcd");
        try (var sim = Simulation.of(Design.of(dut, Target.GENERIC), engine, wave)) {
            sim.poke(dut.sample, -3).step();
            assertThat(sim.peek(dut.total)).isZero();
            sim.poke(dut.enable, true).step(2);
            assertThat(sim.peek(dut.total)).isEqualTo(-6);
            assertThat(sim.peek(dut.negative)).isTrue();
            sim.poke(dut.sample, big).step();
            assertThat(sim.peekBig(dut.total)).isEqualTo(big.subtract(BigInteger.valueOf(6)));
            assertThat(sim.reset().peek(dut.total)).isZero();
            assertThat(sim.cycle()).isEqualTo(5);
            assertThatThrownBy(() -> sim.poke(dut.sample, big.shiftLeft(9))).hasMessageStartingWith("sample holds");
            assertThatThrownBy(() -> sim.poke(dut.total, 1)).hasMessageContaining("total is an output");
        }
        assertThat(Files.readString(wave)).contains("$enddefinitions", "total");
    }

    @ParameterizedTest
    @EnumSource
    void stepsOneClockAlone(Engine engine) {
        var dut = new Samples.TwoClocks();
        try (var sim = Simulation.of(dut, engine)) {
            sim.poke(dut.in.valid, true).poke(dut.slowIn.valid, true).step(dut.slow);
            assertThat(sim.peek(dut.slowOut.valid)).isTrue();
            assertThat(sim.peek(dut.out.valid)).isFalse();
        }
    }
}
