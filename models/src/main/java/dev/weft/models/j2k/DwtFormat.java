package dev.weft.models.j2k;

import dev.weft.models.BadInputException;
import dev.weft.models.j2k.internal.Filter;
import java.util.List;

/**
 * All that decides a wavelet transform's coefficients.
 *
 * @param components 1 for grey, 3 for RGB
 * @param fractionBits of every value between the sample and the quantiser; always 0 if lossless
 * @param constantBits the fraction bits of the lossy path's constants
 */
public record DwtFormat(Mode mode, int sampleBits, int components, int levels, int fractionBits, int constantBits) {
    public static final int MAX_LEVELS = 5;

    /** More than the roundings on the way can add to a value, in steps of its last bit. */
    private static final int ROUNDING_ROOM = 24;

    public DwtFormat {
        require("sample-bits", sampleBits, 8, 16);
        require("levels", levels, 1, MAX_LEVELS);
        require("fraction-bits", fractionBits, 0, 10);
        require("constant-bits", constantBits, 10, 26);
        if (components != 1 && components != 3) {
            throw new BadInputException("components cannot be " + components + "; give 1 for grey or 3 for RGB");
        }
        fractionBits = mode == Mode.LOSSLESS ? 0 : fractionBits;
    }

    /** With word lengths that lose about a tenth of a decibel at the standard steps. */
    public static DwtFormat of(Mode mode, int sampleBits, int components, int levels) {
        // At 8 bits, these are the longest that leave every product within an 18-bit multiplier.
        return sampleBits == 8
                ? new DwtFormat(mode, sampleBits, components, levels, 6, 15)
                : new DwtFormat(mode, sampleBits, components, levels, 8, sampleBits + 8);
    }

    public List<Subband> subbands() {
        return Subband.all(levels);
    }

    /** No picture gives this subband a coefficient of greater magnitude, in steps of the last bit. */
    public long peak(Subband subband) {
        var filter = Filter.of(mode);
        var orientation = subband.orientation();
        long peak = peak(filter.peakGain(subband.level(), orientation.across() == 1)
                * filter.peakGain(subband.level(), orientation.down() == 1));
        return mode == Mode.LOSSY ? Math.min(peak, fullScale(subband)) : peak;
    }

    /** The same for any value that filters with this gain make of the samples. */
    public long peak(double gain) {
        // The reversible colour transform's differences have twice a sample's range.
        int bits = mode == Mode.LOSSLESS && components == 3 ? sampleBits : sampleBits - 1;
        return (long) Math.ceil(Math.scalb(gain, bits + fractionBits)) + ROUNDING_ROOM;
    }

    /** The greatest magnitude in a subband's nominal range, to which its step refers, in steps of the last bit. */
    public long fullScale(Subband subband) {
        return (1L << (sampleBits + subband.orientation().gainBits() + fractionBits)) - 1;
    }

    /** A constant as the hardware holds it, in steps of its last bit. */
    public long constant(double value) {
        return Math.round(Math.scalb(value, constantBits));
    }

    static void require(String name, int value, int min, int max) {
        if (value < min || value > max) {
            throw new BadInputException(name + " cannot be " + value + "; give a whole number in " + min + ".." + max);
        }
    }
}
