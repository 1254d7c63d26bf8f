package dev.weft.models.dct.internal;

import dev.weft.models.dct.IdealDct;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * One of the six runs of IEEE 1180-1990, the accuracy test for inverse transforms.
 *
 * @param low samples are drawn from {@code -low} to {@code high}
 * @param negated whether each sample's sign is then changed
 */
public record Ieee1180(int low, int high, boolean negated) {
    public static final int BLOCKS = 10_000;
    public static final double PEAK_ERROR = 1;
    public static final double MEAN_SQUARE_AT_ANY_POSITION = 0.06;
    public static final double MEAN_SQUARE = 0.02;
    public static final double BIAS_AT_ANY_POSITION = 0.015;
    public static final double BIAS = 0.0015;

    public static List<Ieee1180> runs() {
        List<Ieee1180> runs = new ArrayList<>();
        for (int[] range : new int[][] {{256, 255}, {5, 5}, {300, 300}}) {
            runs.add(new Ieee1180(range[0], range[1], false));
            runs.add(new Ieee1180(range[0], range[1], true));
        }
        return runs;
    }

    /** The standard's random samples, from their start. */
    public LongSupplier samples() {
        int[] state = {1};
        return () -> {
            state[0] = state[0] * 1103515245 + 12345;
            long sample = (long) ((state[0] & 0x7FFFFFFE) / 2147483647.0 * (low + high + 1)) - low;
            return negated ? -sample : sample;
        };
    }

    /** The run's 12-bit coefficients from its start: blocks of 64, row by row, or vectors of 8. */
    public Supplier<double[]> coefficients(int size) {
        var samples = samples();
        return () -> {
            double[] block = new double[size];
            Arrays.setAll(block, i -> (double) samples.getAsLong());
            return roundAndClip(IdealDct.forward(block), 2048);
        };
    }

    /** The samples that the design is compared with. */
    public static double[] reference(double[] coefficients) {
        return clip(IdealDct.inverse(coefficients));
    }

    /** Samples as the standard compares them: whole, and from -256 to 255. */
    public static double[] clip(double[] samples) {
        return roundAndClip(samples, 256);
    }

    private static double[] roundAndClip(double[] values, int limit) {
        return Arrays.stream(values)
                .map(value -> (double) Math.max(-limit, Math.min(limit - 1, Fixed.quantize(value, 0))))
                .toArray();
    }

    @Override
    public String toString() {
        return -low + ".." + high + (negated ? " negated" : "");
    }
}
