package dev.weft.sim.internal.jvm;

import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.ClockDomain;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Type;
import dev.weft.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Registers change in place and in many methods, yet every one must see the others as they were before the edge. */
class EdgeTest {
    private static final int LENGTH = 3000;

    /** A ring has no order in which each register is read before it changes. Its digest is one long chain. */
    static final class Ring extends Component {
        final Bool turn = input(Bool.TYPE);
        final Num digest;

        Ring() {
            List<Num> places = new ArrayList<>();
            for (int i = 0; i < LENGTH; i++) {
                places.add(register(unsigned(12), i));
            }
            Num sum = Num.of(0);
            for (int i = 0; i < LENGTH; i++) {
                Num place = places.get(i);
                Num next = places.get((i + 1) % LENGTH);
                when(turn, () -> place.assign(next));
                sum = sum.times(3).plus(place).modulo(1 << 30);
            }
            digest = output(sum);
        }
    }

    @Test
    void aRingOfRegistersTurnsAsOne() {
        var dut = new Ring();
        try (var sim = Simulation.of(dut, JAVA)) {
            sim.poke(dut.turn, true).step(5).poke(dut.turn, false).step(2);
            long turned = LongStream.range(0, LENGTH)
                    .map(i -> (i + 5) % LENGTH)
                    .reduce(0, (sum, place) -> (3 * sum + place) % (1 << 30));
            assertThat(sim.peek(dut.digest)).isEqualTo(turned);
        }
    }

    static final class Crossing extends Component {
        final Bits code = input(Type.bits(2));
        final ClockDomain other = clockDomain("other");
        final Bits seen;

        Crossing() {
            Bits sent = delay(code, 1);
            seen = inDomain(other, () -> output(synchronizeGray(sent)));
        }
    }

    @Test
    void clocksThatRiseTogetherSeeEachOthersOldValues() {
        var dut = new Crossing();
        try (var sim = Simulation.of(dut, JAVA)) {
            assertThat(sim.poke(dut.code, 1).step(2).peek(dut.seen)).isZero();
            assertThat(sim.poke(dut.code, 3).step(dut.other).peek(dut.seen)).isEqualTo(1);
            assertThat(sim.step(dut.other).step(dut.other).peek(dut.seen)).isEqualTo(1);
            assertThat(sim.step(3).peek(dut.seen)).isEqualTo(3);
        }
    }
}
