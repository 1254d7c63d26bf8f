package dev.weft.generators.internal.arithmetic;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Type;
import dev.weft.models.Log2;

/** {@link Log2#of}, in a clock for each leading zero and four more. */
public final class Logarithm extends Component {
    public final Bool start = input(Bool.TYPE);
    public final Num value;

    /** True for one clock. The result stays until the next start. */
    public final Bool done;

    public final Num result;

    public Logarithm(int bits) {
        describe("A logarithm in 256ths of an octave: shifts the highest one to the top, and bends the bits below it.");
        value = input(unsigned(bits));
        var busy = register(false);
        var shifted = register(Type.bits(bits));
        var octaves = register(range(0, bits - 1L));
        var found = shifted.bit(bits - 1).or(octaves.is(0));
        busy.clearWhen(found).setWhen(start);
        when(start, () -> {
                    shifted.assign(value.bits());
                    octaves.assign(bits - 1L);
                })
                .elseWhen(found.not(), () -> {
                    shifted.assign(Bits.concat(shifted.slice(bits - 2, 0), Bool.of(false)));
                    octaves.decrement();
                });

        var chord = Bits.concat(octaves, shifted.slice(bits - 2, bits - 1 - Log2.FRACTION_BITS))
                .toUnsigned();
        var slice = shifted.slice(bits - 2, bits - 1 - Log2.BULGE_BITS).toUnsigned();
        var bulge = delay(Rom.of(1 << Log2.BULGE_BITS, Log2::bulge).at(slice), 1);
        result = output(delay(chord.plus(bulge).modulo(unsigned(chord.width())), 1));
        var bending = delayFlag(busy.and(found));
        var bent = delayFlag(bending);
        done = output(bent);
    }
}
