package dev.weft.sim.internal.jvm;

import static dev.weft.dsl.NumType.fixed;
import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.dsl.BlackBox;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.DesignException;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.sim.Cosim;
import dev.weft.sim.Simulation;
import dev.weft.sim.SimulationException;
import org.junit.jupiter.api.Test;

class ChecksTest {
    private static int line() {
        return new Throwable().getStackTrace()[1].getLineNumber();
    }

    static final class Narrower extends Component {
        final Bool enable = input(Bool.TYPE);
        final Num wide = input(fixed(-8, 8, 1));
        final Num narrow = output(wide.assume(fixed(0, 4, 1), enable));
        final int line = line() - 1;
    }

    static final class Outer extends Component {
        final Bool enable = input(Bool.TYPE);
        final Num x = input(fixed(-8, 8, 1));
        final Narrower inner = instance(new Narrower());
        final Num y = output(inner.narrow);

        Outer() {
            inner.enable.assign(enable);
            inner.wide.assign(x);
        }
    }

    @Test
    void aBrokenAssumptionNamesTheSignalTheCycleAndTheLine() {
        var dut = new Outer();
        try (var sim = Simulation.of(dut, JAVA)) {
            sim.poke(dut.x, -3).step(5).poke(dut.enable, true);
            assertThatThrownBy(sim::step)
                    .isInstanceOf(SimulationException.class)
                    .hasMessageStartingWith("ChecksTest.java:" + dut.inner.line
                            + ": in cycle 5, outer.inner.wide is -1.5 but is assumed to be 0..");
        }
    }

    static final class Scribbler extends Component {
        final Bool write = input(Bool.TYPE);
        final Num place = input(unsigned(3));
        final Num word;

        Scribbler() {
            var words = ram(unsigned(8), 5).initially(1, 2, 3, 4, 5);
            var address = place.assume(range(0, 4), Bool.of(false));
            words.write(write, address, Num.of(9));
            word = output(words.readAsync(address));
        }
    }

    @Test
    void aWriteOutOfRangeFailsOnlyWhenEnabled() {
        var dut = new Scribbler();
        try (var sim = Simulation.of(dut, JAVA)) {
            sim.poke(dut.place, 7).step(2).poke(dut.write, true);
            assertThatThrownBy(sim::step)
                    .hasMessageContaining("in cycle 2, scribbler.words is written at address 7 but has 5 words");
        }
    }

    @Test
    void aReadOutOfRangeFailsWhenItIsUsed() {
        var dut = new Scribbler();
        try (var sim = Simulation.of(dut, JAVA)) {
            assertThat(sim.poke(dut.place, 6).step().poke(dut.place, 4).peek(dut.word))
                    .isEqualTo(5);
            sim.poke(dut.place, 5);
            assertThatThrownBy(() -> sim.peek(dut.word))
                    .hasMessageContainingAll("scribbler.word depends on word 5 of scribbler.words", "out of range");
        }
    }

    /** Breaks one rule of the handshake in its third cycle. */
    static final class Fickle extends Component {
        final Stream<Num> out = outputStream(unsigned(4));

        Fickle(boolean withdraws) {
            Bool late = counter(16).stepWhen(Bool.of(true)).value.atLeast(2);
            out.valid.assign(withdraws ? late.not() : Bool.of(true));
            out.data.assign(withdraws ? Num.of(3) : late.mux(Num.of(4), Num.of(3)));
        }
    }

    static final class Listener extends Component {
        final Bool ready = input(Bool.TYPE);
        final Num heard;

        Listener(boolean withdraws) {
            var source = instance(new Fickle(withdraws));
            source.out.ready.assign(ready);
            heard = output(source.out.data);
        }
    }

    @Test
    void anInnerStreamMustHoldWhileStalled() {
        try (var changes = Simulation.of(new Listener(false), JAVA);
                var withdraws = Simulation.of(new Listener(true), JAVA)) {
            assertThatThrownBy(() -> changes.step(5))
                    .hasMessageContaining("in cycle 2, listener.source.out_data changed from 3 to 4 while stalled");
            assertThatThrownBy(() -> withdraws.step(5))
                    .hasMessageContaining("in cycle 2, listener.source.out_valid changed from 1 to 0 while stalled");
        }
    }

    @Test
    void aStreamThatMovesMayChange() {
        var dut = new Listener(false);
        try (var sim = Simulation.of(dut, JAVA)) {
            assertThat(sim.poke(dut.ready, true).step(5).peek(dut.heard)).isEqualTo(4);
        }
    }

    static final class Plug extends Component {
        final Stream<Num> in = inputStream(unsigned(4));
        final Stream<Num> out = outputStream(unsigned(4));

        Plug() {
            in.ready.assign(false);
            out.valid.assign(false);
            out.data.assign(in.data);
        }
    }

    static final class Blocked extends Component {
        final Stream<Num> in = inputStream(unsigned(4));
        final Plug plug = instance(new Plug());
        final Stream<Num> out = outputStream(plug.out);

        Blocked() {
            plug.in.assign(in.registered());
        }
    }

    @Test
    void aDeadlockShowsTheStreamsInside() {
        var dut = new Blocked();
        long[] words = {1, 2, 3};
        var bench = Cosim.of(dut).send(dut.in, words).expect(dut.out, words).patience(50);
        assertThatThrownBy(() -> bench.run(JAVA))
                .hasMessageContainingAll(
                        "deadlock",
                        "blocked.plug.in is inside the design; valid is 1 and ready is 0",
                        "blocked.plug.out is inside the design; valid is 0 and ready is 1");
    }

    static final class Foreign extends BlackBox {
        final Bool y = output(Bool.TYPE);

        Foreign() {
            super("foreign");
        }
    }

    static final class Host extends Component {
        final Foreign guest = instance(new Foreign());
        final Bool y = output(guest.y);
    }

    @Test
    void aBlackBoxWithoutAModelPointsToGhdl() {
        assertThatThrownBy(() -> Simulation.of(new Host(), JAVA))
                .isInstanceOf(DesignException.class)
                .hasMessageContainingAll("ChecksTest.java:", "host.guest is the black box foreign", "Engine.GHDL");
    }
}
