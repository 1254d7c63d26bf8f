package dev.weft.dsl.virtex4;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Vec;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** An address that a primitive takes as separate pins. */
final class Address {
    private final List<Bool> lowFirst;

    Address(int bits, IntFunction<Bool> pin) {
        lowFirst = IntStream.range(0, bits).mapToObj(pin).toList();
    }

    Num value() {
        return Vec.of(lowFirst).bits().toUnsigned();
    }

    void assign(Num address) {
        var pins = NumType.unsigned(lowFirst.size());
        // Widening is only for its check or its zeros; without it the pins read the address's own bits.
        var whole = address.type().fractionBits() == 0 && pins.contains(address.type()) ? address : address.widen(pins);
        for (int i = 0; i < lowFirst.size(); i++) {
            lowFirst.get(i).assign(whole.bit(i));
        }
    }
}
