package dev.weft.models.j2k;

import dev.weft.models.BadInputException;
import java.util.Locale;

/** A quantiser's step as a file holds it: {@code 2^-exponent * (1 + mantissa / 2048)} of its subband's nominal range. */
public record Step(int exponent, int mantissa) {
    public static final int MANTISSA_BITS = 11;

    private static final int MAX_EXPONENT = 31;
    private static final int ONE = 1 << MANTISSA_BITS;

    /** The exponent and mantissa for 8-bit samples of LL, of HL and LH, and of HH, by level: Bach's table 3. */
    private static final int[][][] STANDARD = {
        {{9, 36}, {10, 2003}, {10, 1890}},
        {{11, 1874}, {10, 5}, {10, 71}},
        {{12, 1848}, {12, 1872}, {12, 1896}},
        {{13, 1824}, {13, 1792}, {13, 1760}},
        {{14, 1824}, {14, 1776}, {14, 1728}}
    };

    public Step {
        DwtFormat.require("an exponent", exponent, 0, MAX_EXPONENT);
        DwtFormat.require("a mantissa", mantissa, 0, ONE - 1);
    }

    /** The step that adds as much noise to the picture as a step of 1 in its samples would. OpenJPEG uses it too. */
    public static Step standard(Subband subband, int sampleBits) {
        int[] step = STANDARD[subband.level() - 1][subband.orientation().gainBits()];
        return new Step(step[0] + sampleBits - 8, step[1]);
    }

    /** The nearest step to this one times a positive factor. */
    public Step times(double factor) {
        double size = size(0) * factor;
        int power = Math.getExponent(size);
        int significand = (int) Math.round(Math.scalb(size, MANTISSA_BITS - power));
        int newExponent = -power - significand / (2 * ONE);
        if (newExponent < 0 || newExponent > MAX_EXPONENT) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "its exponent would be %d, outside 0..%d; give a %s base step",
                    newExponent,
                    MAX_EXPONENT,
                    newExponent < 0 ? "smaller" : "larger"));
        }
        return new Step(newExponent, significand % ONE);
    }

    /** The mantissa with its leading one. */
    public int significand() {
        return ONE + mantissa;
    }

    /** For a subband whose nominal range has that many bits. */
    public double size(int rangeBits) {
        return Math.scalb((double) significand(), rangeBits - exponent - MANTISSA_BITS);
    }
}
