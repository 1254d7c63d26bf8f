package dev.weft.generators.j2k.internal;

import static dev.weft.dsl.NumType.signed;

import dev.weft.dsl.NumType;
import dev.weft.models.BadInputException;
import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.j2k.Quantization;
import dev.weft.models.j2k.Subband;
import java.math.BigInteger;

/** The types of the values between the sample and the code-block. */
public final class Ranges {
    public static final int MAX_WIDTH = 65_535;

    private Ranges() {}

    public static void requireWidth(int maxWidth) {
        if (maxWidth < 1 || maxWidth > MAX_WIDTH) {
            throw new BadInputException("max-width cannot be " + maxWidth + "; give a whole number in 1.." + MAX_WIDTH);
        }
    }

    /** Holds whatever filters of this gain make of the samples. */
    public static NumType filtered(DwtFormat format, double gain) {
        return holding(format.peak(gain)).shiftRight(format.fractionBits());
    }

    public static NumType coefficient(DwtFormat format) {
        return holding(format.subbands().stream()
                        .mapToLong(subband -> limit(format, subband))
                        .max()
                        .orElseThrow())
                .shiftRight(format.fractionBits());
    }

    public static NumType index(Quantization quantization) {
        var format = quantization.dwt();
        return holding(format.subbands().stream()
                .mapToLong(subband -> quantization.quantize(subband, limit(format, subband)))
                .max()
                .orElseThrow());
    }

    /** The greatest magnitude that a quantiser takes in a subband, in steps of the last bit. */
    public static long limit(DwtFormat format, Subband subband) {
        return Math.max(format.fullScale(subband), format.peak(subband));
    }

    /** The shortest two's complement for a magnitude. */
    public static NumType holding(long magnitude) {
        return signed(BigInteger.valueOf(magnitude).bitLength() + 1);
    }
}
