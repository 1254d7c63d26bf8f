package dev.weft.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.Bool;
import dev.weft.dsl.ClockDomain;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Target;
import org.junit.jupiter.api.Test;

class ClockDomainsTest {
    static final class Domains extends Component {
        final Bool level = input(Bool.TYPE);
        final Bool restart = input(Bool.TYPE);
        final ClockDomain main = domain();
        final ClockDomain slow = clockDomain("slow");
        final Bool seen = inDomain(slow, () -> output(synchronize(level)));
        final Num total = output(counter(16).stepWhen(Bool.of(true)).value);
        final Num sinceRestart =
                output(inDomain(main.withReset(restart), () -> counter(16).stepWhen(Bool.of(true))).value);
    }

    private final Domains dut = new Domains();

    @Test
    void aSynchronizerTakesTwoEdgesOfItsOwnClock() {
        OnEveryEngine.run(dut, Target.VIRTEX4, sim -> {
            sim.poke(dut.level, true).step(dut.main).step(dut.main).step(dut.main);
            assertThat(sim.step(dut.slow).peek(dut.seen)).isFalse();
            assertThat(sim.step(dut.slow).peek(dut.seen)).isTrue();
            assertThat(sim.peek(dut.total)).isEqualTo(3);
        });
    }

    @Test
    void aPartCanHaveAResetOfItsOwn() {
        OnEveryEngine.run(dut, Target.CYCLONE2, sim -> {
            sim.step(5).poke(dut.restart, true).step().poke(dut.restart, false).step(2);
            assertThat(sim.peek(dut.total)).isEqualTo(8);
            assertThat(sim.peek(dut.sinceRestart)).isEqualTo(2);
        });
    }
}
