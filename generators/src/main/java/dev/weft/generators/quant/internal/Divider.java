package dev.weft.generators.quant.internal;

import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Stream;
import dev.weft.dsl.parts.MultiplyAdd;
import dev.weft.generators.quant.Coefficient;
import dev.weft.models.quant.internal.Reciprocal;

/** Divides each coefficient by the {@link Reciprocal} that comes with it, with one multiplier. */
public final class Divider extends Component {
    static final NumType WORD = unsigned(Reciprocal.FACTOR_BITS + 1);

    public final Stream<Coefficient> in;
    public final Num reciprocal;
    public final Stream<Coefficient> out;

    private final Pipeline pipe;

    public Divider(NumType coefficient, NumType word, NumType level) {
        describe("Divides each coefficient by its step and rounds to nearest, by multiplying with a reciprocal.");
        describe("Each reciprocal is a little too large, which carries ties away from zero for either sign.");
        in = inputStream(Coefficient.type(coefficient));
        reciprocal = input(word).commented("fine & factor, for the coefficient on offer");
        pipe = pipeline(in);

        comment("Multiply, add a half, drop the fraction and clamp");
        var fine = reciprocal.bit(Reciprocal.FACTOR_BITS).commented("the factor has 20 fraction bits, not 16");
        var factor = reciprocal.modulo(1 << Reciprocal.FACTOR_BITS);
        var half = pipe.at(1, fine)
                .mux(Num.of(1 << (Reciprocal.FINE_BITS - 1)), Num.of(1 << (Reciprocal.COARSE_BITS - 1)));

        var multiplier = instance(new MultiplyAdd(coefficient, factor.type(), half.type()));
        multiplier.enable.assign(pipe.advance());
        multiplier.a.assign(in.data.data());
        multiplier.b.assign(factor);
        multiplier.c.assign(half);
        var product = pipe.adopt(multiplier.sum, MultiplyAdd.LATENCY);

        var quotient = pipe.stage(fine.mux(
                product.shiftRight(Reciprocal.FINE_BITS).round(0, FLOOR),
                product.shiftRight(Reciprocal.COARSE_BITS).round(0, FLOOR)));
        var clamped = pipe.stage(quotient.saturate(level));
        out = outputStream(pipe.toStream(in.data.with(clamped)));
    }

    /** The flag for a fine factor, above the factor. */
    public static long word(Reciprocal reciprocal) {
        return reciprocal.factor() + (reciprocal.fine() ? 1L << Reciprocal.FACTOR_BITS : 0);
    }

    public int latency() {
        return pipe.latency();
    }
}
