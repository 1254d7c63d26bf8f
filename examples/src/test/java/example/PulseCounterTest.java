package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.weft.sim.Engine;
import dev.weft.sim.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

final class PulseCounterTest {
    @ParameterizedTest
    @EnumSource(Engine.class)
    void countsPulsesAndStartsAgain(Engine engine) {
        var dut = new PulseCounter(10);
        try (var sim = Simulation.of(dut, engine)) {
            sim.poke(dut.pulse, true).step(13).poke(dut.pulse, false).step(5);
            assertEquals(3, sim.peek(dut.count));
        }
    }
}
