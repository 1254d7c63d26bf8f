package dev.weft.generators.quant;

import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Pipeline;
import dev.weft.generators.Multipliers;
import dev.weft.models.quant.QuantizerModel;
import dev.weft.models.quant.internal.Reciprocal;

/** Division by a step, as a product with its {@link Reciprocal}. A word holds the flag for a fine factor above the factor. */
record Division(int factorBits, Multipliers multipliers) {
    static long word(Reciprocal reciprocal) {
        return reciprocal.factor() + (reciprocal.fine() ? 1L << reciprocal.bits() : 0);
    }

    String method() {
        return "Multiply by the reciprocal, add a half, drop the fraction and clamp."
                + (factorBits == QuantizerModel.EXACT_RECIPROCAL_BITS
                        ? " Each reciprocal is a little too large, which carries ties away from zero for either sign."
                        : "");
    }

    /** If {@code level} has fraction bits, they are those of the quotient plus a half. */
    Num quotient(Pipeline pipe, Num coefficient, Num reciprocal, NumType level) {
        int fineBits = Reciprocal.fineBits(factorBits);
        int coarseBits = Reciprocal.coarseBits(factorBits);
        var fine = reciprocal
                .bit(factorBits)
                .commented("the factor has " + fineBits + " fraction bits, not " + coarseBits);
        var factor = reciprocal.modulo(1 << factorBits);
        int kept = level.fractionBits();
        // The addend is due a cycle after the factors, and one bit is less to delay than the two that it chooses.
        var half = kept > 0
                ? Num.of(0)
                : pipe.stage(fine).named("fine_d1").mux(Num.of(1 << (fineBits - 1)), Num.of(1 << (coarseBits - 1)));
        var product = multipliers.multiplyAdd(pipe, coefficient, factor, half);
        var quotient = pipe.stage(fine.mux(
                product.shiftRight(fineBits).round(kept, FLOOR),
                product.shiftRight(coarseBits).round(kept, FLOOR)));
        // Fraction bits can take the half afterwards, which lets the multiplier share a tile with one that has an
        // addend.
        var raised = kept > 0 ? pipe.stage(quotient.plus(Num.of(0.5, 1))) : quotient;
        var clamped = pipe.stage(raised.saturate(level));
        return clamped;
    }
}
