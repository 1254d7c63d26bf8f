package dev.weft.models.dct;

import dev.weft.models.BadInputException;
import dev.weft.models.dct.internal.Fixed;
import java.util.Arrays;

/** The inverse transform, bit for bit. */
public final class IdctModel {
    private final DctFormat format;
    private final WordLengths lengths;
    private final Passes passes;
    private final ScaleFactors factors;

    public IdctModel(DctFormat format) {
        if (!format.architecture().hasInverse()) {
            throw new BadInputException(
                    "arch=" + format.architecture() + " has no inverse; use arch=aan or arch=matrix");
        }
        this.format = format;
        lengths = format.lengths();
        if (lengths.fractionBits() > lengths.guardBits()) {
            throw new BadInputException("fraction-bits=" + lengths.fractionBits() + " is more than guard-bits="
                    + lengths.guardBits() + " keeps; use guard-bits=" + lengths.fractionBits());
        }
        passes = new Passes(lengths.constantBits());
        factors = new ScaleFactors(format);
    }

    /** The width of a coefficient, with its sign and fraction bits. Prescaling can make one 1.64 times as large. */
    public int inputBits() {
        return format.sampleBits()
                + 4
                + lengths.fractionBits()
                + (format.scaled() && format.architecture() == Architecture.AAN ? 1 : 0);
    }

    private long minSample() {
        return format.signedSamples() ? -(1L << format.sampleBits()) : 0;
    }

    private long maxSample() {
        return (1L << format.sampleBits()) - 1;
    }

    /** Transforms 8 coefficients, or 64 given column by column into samples row by row, and clamps the samples. */
    public long[] transform(long[] coefficients) {
        Passes.requireVectorOrBlock(coefficients.length);
        int guard = lengths.guardBits();
        boolean prescale = format.architecture() == Architecture.AAN && !format.scaled();
        int dropped = lengths.fractionBits() - guard;
        long[] z = new long[coefficients.length];
        Arrays.setAll(
                z,
                i -> prescale
                        ? Fixed.up(coefficients[i] * factors.at(i, z.length), dropped + lengths.scaleBits())
                        : coefficients[i] << -dropped);
        long[] result = pass(z);
        if (coefficients.length == 64) {
            int spare = guard - lengths.transposeBits();
            result = pass(Fixed.transpose(Fixed.map(result, value -> Fixed.even(value, spare) << spare)));
        }
        return Fixed.map(
                result,
                value -> Math.max(minSample(), Math.min(maxSample(), Fixed.even(value, guard) + format.levelShift())));
    }

    /** The input nearest to some orthonormal coefficients; a block's are given row by row. */
    public long[] input(double[] coefficients) {
        Passes.requireVectorOrBlock(coefficients.length);
        long limit = 1L << (inputBits() - 1);
        long[] result = new long[coefficients.length];
        for (int i = 0; i < result.length; i++) {
            double value =
                    result.length == 64 ? coefficients[i % 8 * 8 + i / 8] / format.portGain(i / 8) : coefficients[i];
            result[i] = Math.max(
                    -limit,
                    Math.min(limit - 1, Fixed.quantize(value / format.portGain(i % 8), lengths.fractionBits())));
        }
        return result;
    }

    private long[] pass(long[] values) {
        return Fixed.eachVector(
                values, format.architecture() == Architecture.AAN ? passes::inverseAan : passes::inverseMatrix);
    }
}
