package dev.weft.generators.quant;

import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Stream;
import dev.weft.dsl.parts.MultiplyAdd;
import dev.weft.models.quant.Reciprocal;
import java.util.List;

/** Divides each coefficient by its step, to the nearest level, with one multiplier. See {@link Reciprocal}. */
public abstract sealed class Quantizer extends Component permits FixedQuantizer, LoadableQuantizer {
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
        entry = in.data.entry(tables, position.value);
    }

    /** The clocks from a coefficient in to its level. */
    public int latency() {
        return pipe.latency();
    }

    /** A table whose words have the flag for a fine factor above the factor. */
    static Rom rom(List<Reciprocal> reciprocals) {
        return Rom.of(reciprocals.stream()
                        .mapToLong(each -> each.factor() + (each.fine() ? 1L << Reciprocal.FACTOR_BITS : 0))
                        .toArray())
                .named("reciprocals");
    }

    /** Ends the pipeline with the quotient of a value and a word of a {@link #rom}. */
    final void divide(Num value, Num reciprocal) {
        comment("A fine factor has 20 fraction bits. Those of steps up to 8 would not fit 17 bits, and have 16.");
        var fine = reciprocal.bit(Reciprocal.FACTOR_BITS);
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
