package dev.weft.language;

import static dev.weft.dsl.NumType.range;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Target;
import dev.weft.dsl.Type;
import dev.weft.sim.Engine;
import dev.weft.sim.Simulation;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Flags, transitions and indexed registers do what their long forms do. */
final class ControlTest {
    private enum Phase {
        IDLE,
        ARMED,
        DONE
    }

    private static final class Recorder extends Component {
        final Bool start = input(Bool.TYPE);
        final Bool stop = input(Bool.TYPE);
        final Num index = input(range(0, 2));
        final Bits data = input(Type.bits(2));
        final Bool running = output(register(false).setWhen(start).clearWhen(stop));
        final Bool started;
        final Bits recalled;

        Recorder() {
            var phase = stateMachine(Phase.IDLE);
            var table = register(Type.vec(data.type(), 3));
            phase.transition(Phase.IDLE, start.andNot(stop), Phase.ARMED);
            phase.in(Phase.ARMED, data.isNot(0), () -> {
                table.assignAt(index, data);
                phase.goTo(Phase.DONE);
            });
            phase.transition(Phase.DONE, stop, Phase.IDLE);
            started = output(phase.isAnyOf(Phase.ARMED, Phase.DONE));
            recalled = output(table.at(index));
        }
    }

    private static final class Echo extends Component {
        final Bool pulse = input(Bool.TYPE);
        final Bool soon = output(delayFlag(pulse));
        final Bool late = output(delayFlag(pulse, 3));
    }

    @Test
    void aResetClearsADelayedFlagAtEveryStage() {
        var dut = new Echo();
        OnEveryEngine.run(dut, Target.VIRTEX4, sim -> {
            for (int round = 0; round < 2; round++) {
                sim.poke(dut.pulse, true);
                for (int cycle = 0; cycle < 5; cycle++) {
                    assertThat(sim.peek(dut.soon)).isEqualTo(cycle >= 1);
                    assertThat(sim.peek(dut.late)).isEqualTo(cycle >= 3);
                    sim.step();
                }
                sim.reset();
            }
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVA", "GHDL"})
    void aRecorderFollowsItsModel(Engine engine) {
        var dut = new Recorder();
        var random = new Random(1);
        var phase = Phase.IDLE;
        var table = new long[3];
        boolean running = false;
        try (var sim = Simulation.of(dut, engine)) {
            for (int cycle = 0; cycle < 200; cycle++) {
                boolean start = random.nextBoolean();
                boolean stop = random.nextBoolean();
                int index = random.nextInt(3);
                int data = random.nextInt(4);
                sim.poke(dut.start, start).poke(dut.stop, stop);
                sim.poke(dut.index, index).poke(dut.data, data).step();
                running = !stop && (start || running);
                if (phase == Phase.IDLE && start && !stop) {
                    phase = Phase.ARMED;
                } else if (phase == Phase.ARMED && data != 0) {
                    table[index] = data;
                    phase = Phase.DONE;
                } else if (phase == Phase.DONE && stop) {
                    phase = Phase.IDLE;
                }
                assertThat(sim.peek(dut.running)).isEqualTo(running);
                assertThat(sim.peek(dut.started)).isEqualTo(phase != Phase.IDLE);
                assertThat(sim.peek(dut.recalled)).isEqualTo(table[index]);
            }
        }
    }
}
