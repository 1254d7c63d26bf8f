package dev.weft.models.j2k.internal;

import dev.weft.models.j2k.Mode;
import java.util.List;

/**
 * A wavelet as lifting steps (T.800 F.4.8). Step 0 adds to each odd sample its weight times the sum of its neighbours,
 * step 1 does so to each even sample, and so on in turn. Then the odd samples are multiplied by the scale, and the even
 * ones divided.
 *
 * <p>A gain is the most that any signal of any length is amplified in one direction: the sum of the magnitudes of the
 * impulse response, from the picture to that point, rounded up.
 *
 * @param stepGains of the samples that each step makes, at any level
 * @param lowGains of the low-pass samples by level, and likewise {@code highGains}
 */
public record Filter(
        List<Double> weights, double scale, List<Double> stepGains, List<Double> lowGains, List<Double> highGains) {
    public static final Filter NINE_SEVEN = new Filter(
            List.of(-1.586134342059924, -0.052980118572961, 0.882911075530934, 0.443506852043971),
            1.230174104914001,
            List.of(4.86, 1.85, 2.14, 1.71),
            List.of(1.39, 1.37, 1.34, 1.34, 1.34),
            List.of(2.61, 2.64, 2.58, 2.50, 2.49));

    /** Rounded to nearest with ties up, its steps are the standard's two integer formulas. */
    public static final Filter FIVE_THREE = new Filter(
            List.of(-0.5, 0.25),
            1,
            List.of(2.84, 1.71),
            List.of(1.5, 1.63, 1.69, 1.70, 1.71),
            List.of(2.0, 2.5, 2.75, 2.81, 2.84));

    public static Filter of(Mode mode) {
        return mode == Mode.LOSSY ? NINE_SEVEN : FIVE_THREE;
    }

    public int steps() {
        return weights.size();
    }

    /**
     * The low bits that a sum of two neighbours in a row loses before this step weights it. The 9/7's widest sum meets
     * its tiny second weight, and so does not miss one.
     */
    public int bitsDropped(int step) {
        return Math.abs(weights.get(step)) < 0.1 ? 1 : 0;
    }

    public double peakGain(int level, boolean high) {
        return (high ? highGains : lowGains).get(level - 1);
    }

    /** The power of the scale that a sample gets in one direction. A signal of one sample is left as it is. */
    public static int scalePower(int index, int length) {
        return length == 1 ? 0 : index % 2 == 1 ? 1 : -1;
    }
}
