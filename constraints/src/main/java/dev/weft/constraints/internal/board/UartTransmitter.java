package dev.weft.constraints.internal.board;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;

final class UartTransmitter extends Component {
    final Stream<Bits> in = inputStream(Type.bits(8));
    final Bool tx;

    UartTransmitter(int clocksPerBit) {
        describe("Sends bytes with no parity and one stop bit, at " + clocksPerBit + " clocks for each bit.");
        var busy = register(false);
        var timer = counter(clocksPerBit).stepWhen(busy);
        var bits = counter(10).stepWhen(timer.last);
        var shifter = register(Type.bits(9), Bits.of(9, 0x1FF));

        in.ready.assign(busy.not());
        when(in.fire(), () -> {
                    busy.assign(true);
                    shifter.assign(Bits.concat(in.data, Bool.of(false)));
                })
                .elseWhen(timer.last, () -> {
                    busy.assign(bits.last.not());
                    shifter.assign(Bits.concat(Bool.of(true), shifter.slice(8, 1)));
                });
        tx = output(shifter.bit(0));
    }
}
