package dev.weft.generators.quant;

import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Stream;
import dev.weft.dsl.parts.MultiplyAdd;
import dev.weft.models.quant.Reciprocal;

/** Divides each coefficient by its step, to the nearest level, with one multiplier. See {@link Reciprocal}. */
public abstract sealed class Quantizer extends Component permits FixedQuantizer, LoadableQuantizer {
    static final int WORD_BITS = Reciprocal.FACTOR_BITS + 1;

    public final Stream<Coefficient> in;
    public final Stream<Coefficient> out;

    final Pipeline pipe;

    /** 64 times the table and the position in the block, for the word at the input. */
    final Num entry;

    private final NumType level;

    Quantizer(NumType coefficient, NumType level, int tables) {
        entity("quantizer");
        describe("Divides each coefficient by its step and rounds to nearest, by multiplying with a reciprocal.");
        describe("Each reciprocal is a little too large, which carries ties away from zero for either sign.");
        this.level = level;
        in = inputStream(Coefficient.type(coefficient));
        out = outputStream(Coefficient.type(level));
        pipe = pipeline(in);
        var position = counter(64).stepWhen(in.fire());
        entry = in.data.entry(tables, position.value).commented("64 * table + position");
    }

    /** The clocks from a coefficient in to its level. */
    public int latency() {
        return pipe.latency();
    }

    /** The flag for a fine factor, above the factor. */
    static long word(Reciprocal reciprocal) {
        return reciprocal.factor() + (reciprocal.fine() ? 1L << Reciprocal.FACTOR_BITS : 0);
    }

    /** Ends the pipeline with the quotient of a value and a {@link #word}. */
    final void divide(Num value, Num reciprocal) {
        comment("Multiply, add a half, drop the fraction and clamp");
        var fine = reciprocal.bit(Reciprocal.FACTOR_BITS).commented("20 fraction bits; steps up to 8 have 16");
        var factor = reciprocal.modulo(1 << Reciprocal.FACTOR_BITS);
        var half = fine.mux(Num.of(1 << (Reciprocal.FINE_BITS - 1)), Num.of(1 << (Reciprocal.COARSE_BITS - 1)));
        int cycle = Math.max(pipe.cycleOf(value), pipe.cycleOf(reciprocal));

        var multiplier = instance(new MultiplyAdd(value.type(), factor.type(), half.type()));
        multiplier.enable.assign(pipe.advance());
        multiplier.a.assign(pipe.at(cycle, value));
        multiplier.b.assign(pipe.at(cycle, factor));
        multiplier.c.assign(pipe.at(cycle + 1, half));
        var product = pipe.adopt(multiplier.sum, cycle + MultiplyAdd.LATENCY);

        var quotient = fine.mux(
                product.shiftRight(Reciprocal.FINE_BITS).round(0, FLOOR),
                product.shiftRight(Reciprocal.COARSE_BITS).round(0, FLOOR));
        var unclamped = pipe.stage(quotient);
        var clamped = pipe.stage(unclamped.saturate(level));
        out.assign(pipe.toStream(in.data.with(clamped)));
    }
}
