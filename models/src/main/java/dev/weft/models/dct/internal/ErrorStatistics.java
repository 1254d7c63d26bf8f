package dev.weft.models.dct.internal;

import java.util.Arrays;

/** Errors gathered by their position in a block. */
public final class ErrorStatistics {
    private final double[] sums;
    private final double[] squares;
    private double peak;
    private long blocks;

    public ErrorStatistics(int positions) {
        sums = new double[positions];
        squares = new double[positions];
    }

    public void add(double[] actual, double[] reference) {
        for (int i = 0; i < sums.length; i++) {
            double error = actual[i] - reference[i];
            sums[i] += error;
            squares[i] += error * error;
            peak = Math.max(peak, Math.abs(error));
        }
        blocks++;
    }

    public double peak() {
        return peak;
    }

    public double meanSquare() {
        return Arrays.stream(squares).average().orElseThrow() / (double) blocks;
    }

    public double rms() {
        return Math.sqrt(meanSquare());
    }

    /** The magnitude of the mean error. */
    public double bias() {
        return Math.abs(Arrays.stream(sums).average().orElseThrow() / (double) blocks);
    }

    public double worstMeanSquare() {
        return Arrays.stream(squares).max().orElseThrow() / (double) blocks;
    }

    public double worstBias() {
        return Arrays.stream(sums).map(Math::abs).max().orElseThrow() / (double) blocks;
    }
}
