package dev.weft.constraints.internal.board;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Type;

/** A serial line cannot wait, so this gives pulses and no stream. */
final class UartReceiver extends Component {
    final Bool rx = asynchronousInput();

    /** True for one cycle when {@link #data} holds a byte. */
    final Bool arrived;

    /** True for one cycle instead, when the stop bit was low. */
    final Bool damaged;

    final Bits data;

    UartReceiver(int clocksPerBit) {
        describe("Receives bytes with no parity and one stop bit, at " + clocksPerBit + " clocks for each bit.");
        var level = synchronize(rx);
        var before = register(false);
        var busy = register(false);
        var timer = register(range(0, clocksPerBit - 1L));
        var bits = counter(10);
        var shifter = register(Type.bits(8));
        var good = register(false);
        var bad = register(false);

        before.assign(level);
        good.assign(false);
        bad.assign(false);
        when(busy.not(), () -> {
                    comment("From the start bit's edge, wait for its middle.");
                    timer.assign(clocksPerBit / 2 - 1L);
                    busy.assign(before.and(level.not()));
                })
                .elseWhen(timer.isNot(0), () -> timer.assign(timer.minus(1).assume(timer.type())))
                .elseWhen(bits.value.is(0).and(level), () -> {
                    comment("It was only a glitch.");
                    busy.assign(false);
                })
                .otherwise(() -> {
                    timer.assign(clocksPerBit - 1L);
                    bits.step();
                    when(bits.last, () -> {
                                busy.assign(false);
                                good.assign(level);
                                bad.assign(level.not());
                            })
                            .otherwise(() -> shifter.assign(Bits.concat(level, shifter.slice(7, 1))));
                });
        arrived = output(good);
        damaged = output(bad);
        data = output(shifter);
    }
}
