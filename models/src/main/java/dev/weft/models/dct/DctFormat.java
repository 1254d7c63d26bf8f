package dev.weft.models.dct;

import dev.weft.models.BadInputException;

/**
 * All that decides the bits that a transform gives, whatever the hardware that computes them.
 *
 * @param signedSamples whether samples are signed, and not pixels from 0 up that need a level shift
 * @param scaled whether the architecture's gains are left in the coefficients, for a quantiser to take out
 */
public record DctFormat(
        Architecture architecture, int sampleBits, boolean signedSamples, boolean scaled, WordLengths lengths) {
    public DctFormat {
        WordLengths.require("sample-bits", sampleBits, 8, 12);
        if (architecture == Architecture.SANTOS && !(sampleBits == 8 && scaled && lengths.equals(WordLengths.SANTOS))) {
            throw new BadInputException(
                    "arch=santos is its paper's own arithmetic, with 8-bit samples, fixed word lengths and scaled outputs; arch=aan is the same flow graph without those limits");
        }
    }

    /** The recommended forward transform of 8-bit pixels. */
    public static DctFormat forward(Architecture architecture) {
        return new DctFormat(
                architecture, 8, false, architecture == Architecture.SANTOS, WordLengths.forward(architecture, 8));
    }

    /** The recommended inverse transform to 8-bit pixels. */
    public static DctFormat inverse(Architecture architecture) {
        return new DctFormat(architecture, 8, false, false, WordLengths.inverse(architecture, 8));
    }

    public DctFormat withScaled(boolean value) {
        return new DctFormat(architecture, sampleBits, signedSamples, value, lengths);
    }

    public DctFormat withSignedSamples(boolean value) {
        return new DctFormat(architecture, sampleBits, value, scaled, lengths);
    }

    public DctFormat withLengths(WordLengths value) {
        return new DctFormat(architecture, sampleBits, signedSamples, scaled, value);
    }

    /** What is taken from a sample to centre it on zero. */
    public int levelShift() {
        return signedSamples ? 0 : 1 << (sampleBits - 1);
    }

    /** The gain of one pass at frequency k, inside the core. An unscaled lifting3 evens its gains out in a seventh stage. */
    public double passGain(int k) {
        return architecture == Architecture.LIFTING3 && !scaled ? Math.sqrt(8) : architecture.gain(k);
    }

    /** The gain that is left at the ports: a forward core's output is this times the coefficient, an inverse core's input is the coefficient over this. */
    public double portGain(int k) {
        return scaled ? architecture.gain(k) : 1;
    }
}
