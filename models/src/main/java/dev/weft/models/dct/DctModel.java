package dev.weft.models.dct;

import dev.weft.models.dct.internal.Fixed;
import java.util.Arrays;

/** The forward transform, bit for bit. */
public final class DctModel {
    private final DctFormat format;
    private final WordLengths lengths;
    private final Passes passes;
    private final ScaleFactors factors;

    public DctModel(DctFormat format) {
        this.format = format;
        lengths = format.lengths();
        passes = new Passes(lengths.constantBits());
        factors = new ScaleFactors(format);
    }

    /**
     * Transforms 8 samples, or 64 given row by row into coefficients column by column. The results are in steps of
     * 2^-fractionBits.
     */
    public long[] transform(long[] samples) {
        Passes.requireVectorOrBlock(samples.length);
        long[] centred = Fixed.map(samples, sample -> sample - format.levelShift());
        boolean block = samples.length == 64;
        int inputBits = block ? lengths.transposeBits() : 0;
        long[] input = block ? Fixed.transpose(pass(centred, 0, inputBits)) : centred;
        if (format.scaled() || format.architecture() == Architecture.MATRIX) {
            return pass(input, inputBits, lengths.fractionBits());
        }
        long[] result = pass(input, inputBits, lengths.guardBits());
        int dropped = lengths.guardBits() - lengths.fractionBits();
        // Two even passes of lifting3 have a gain of exactly 8.
        boolean shiftOnly = block && format.architecture() == Architecture.LIFTING3;
        Arrays.setAll(
                result,
                i -> shiftOnly
                        ? Fixed.even(result[i], dropped + 3)
                        : Fixed.up(result[i] * factors.at(i, samples.length), dropped + lengths.scaleBits()));
        return result;
    }

    /** One pass over each 8 values, with the architecture's gains left in. The numbers of fraction bits are given. */
    long[] pass(long[] values, int inputBits, int outputBits) {
        if (format.architecture() == Architecture.MATRIX) {
            return Fixed.map(
                    Fixed.eachVector(values, passes::matrix),
                    sum -> Fixed.up(sum, inputBits + lengths.constantBits() - outputBits));
        }
        long[] guarded = Fixed.map(values, value -> value << (lengths.guardBits() - inputBits));
        long[] result = Fixed.eachVector(guarded, vector -> switch (format.architecture()) {
            case SANTOS -> Passes.santos(vector);
            case LIFTING3 -> passes.lifting3(vector, !format.scaled());
            case LIFTING2 -> passes.lifting2(vector);
            default -> passes.aan(vector);
        });
        return Fixed.map(result, value -> Fixed.even(value, lengths.guardBits() - outputBits));
    }

    /** The orthonormal coefficients that the output of {@link #transform} stands for; a block's come row by row. */
    public double[] coefficients(long[] output) {
        Passes.requireVectorOrBlock(output.length);
        double[] result = new double[output.length];
        for (int i = 0; i < output.length; i++) {
            double value = Math.scalb((double) output[i], -lengths.fractionBits()) / format.portGain(i % 8);
            if (output.length == 64) {
                result[i % 8 * 8 + i / 8] = value / format.portGain(i / 8);
            } else {
                result[i] = value;
            }
        }
        return result;
    }
}
