package dev.weft.language;

import static dev.weft.language.Mistakes.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.Bool;
import dev.weft.dsl.ClockDomain;
import dev.weft.dsl.Component;
import dev.weft.dsl.Design;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Target;
import dev.weft.dsl.parts.RegisterSlice;
import org.junit.jupiter.api.Test;

/** A signal reaches another clock domain only through a synchronizer or a RAM. */
@SuppressWarnings("UnusedVariable") // The language finds ports by reflection.
class ClockCrossingTest {

    @Test
    void aRegisterMayNotReadAnotherClock() {
        refused(
                "taken of clock fast_clk depends on a of clock clk; cross with synchronize(...) or a "
                        + "DualClockFifo",
                () -> new Component() {
                    final Bool a = input(Bool.TYPE);
                    final ClockDomain fast = clockDomain("fast");
                    final Bool taken = inDomain(fast, () -> register(Bool.TYPE)); // here

                    {
                        taken.assign(a.not());
                    }
                });
    }

    @Test
    void norMayItsEnable() {
        refused(
                "taken of clock fast_clk depends on a of clock clk; cross with synchronize(...) or a "
                        + "DualClockFifo",
                () -> new Component() {
                    final Bool a = input(Bool.TYPE);
                    final ClockDomain fast = clockDomain("fast");
                    final Bool taken = inDomain(fast, () -> register(false)); // here

                    {
                        when(a, () -> taken.assign(true));
                    }
                });
    }

    @Test
    void anOutputBelongsToItsDomain() {
        refused(
                "y of clock clk depends on a of clock fast_clk; cross with synchronize(...) or a DualClockFifo",
                () -> new Component() {
                    final Bool a = inDomain(clockDomain("fast"), () -> input(Bool.TYPE));
                    final Bool y = output(a); // here
                });
    }

    @Test
    void anAsynchronousInputNeedsASynchronizer() {
        refused(
                "pressed of clock clk depends on button, which follows no clock; cross with synchronize(...) or a"
                        + " DualClockFifo",
                () -> new Component() {
                    final Bool button = asynchronousInput();
                    final Bool pressed = delay(button, 1); // here
                    final Bool y = output(pressed);
                });
    }

    @Test
    void aCrossingInsideAnInstanceIsFound() {
        refused(
                "spare of clock fast_clk depends on in_data of clock clk; cross with synchronize(...) or a "
                        + "DualClockFifo",
                () -> new Component() {
                    final Stream<Bool> in = inputStream(Bool.TYPE);
                    final ClockDomain fast = clockDomain("fast");

                    {
                        var slice = inDomain(fast, () -> instance(new RegisterSlice<>(Bool.TYPE))); // here
                        slice.in.assign(in);
                        slice.out.ready.assign(true);
                    }
                });
    }

    @Test
    void aSynchronizerIsAccepted() {
        var design = Design.of(
                new Component() {
                    final Bool button = asynchronousInput();
                    final Bool pressed = output(synchronize(button));
                },
                Target.GENERIC);
        assertThat(design.ports()).extracting(Design.TopPort::name).containsExactly("clk", "rst", "button", "pressed");
    }
}
