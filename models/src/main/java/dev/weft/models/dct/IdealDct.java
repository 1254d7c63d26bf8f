package dev.weft.models.dct;

/** The orthonormal DCT-II in double precision. A block is 64 values, row by row. */
public final class IdealDct {
    private static final double[][] BASIS = new double[8][8];

    static {
        for (int k = 0; k < 8; k++) {
            for (int n = 0; n < 8; n++) {
                BASIS[k][n] = (k == 0 ? Math.sqrt(0.125) : 0.5) * cos((2 * n + 1) * k);
            }
        }
    }

    private IdealDct() {}

    /** The cosine of k pi / 16, the same on every machine. */
    public static double cos(int k) {
        return StrictMath.cos(k * Math.PI / 16);
    }

    /** The weight of sample n in coefficient k. */
    public static double basis(int k, int n) {
        return BASIS[k][n];
    }

    /** The coefficients of 8 samples or of a block. */
    public static double[] forward(double[] samples) {
        return samples.length == 8 ? pass(samples, false) : pass(pass(samples, false), false);
    }

    /** The samples of 8 coefficients or of a block. */
    public static double[] inverse(double[] coefficients) {
        return coefficients.length == 8 ? pass(coefficients, true) : pass(pass(coefficients, true), true);
    }

    /** Transforms each row and writes it as a column, so that two passes restore the order. */
    private static double[] pass(double[] values, boolean inverse) {
        Passes.requireVectorOrBlock(values.length);
        int rows = values.length / 8;
        double[] result = new double[values.length];
        for (int row = 0; row < rows; row++) {
            for (int to = 0; to < 8; to++) {
                double sum = 0;
                for (int from = 0; from < 8; from++) {
                    sum += values[8 * row + from] * (inverse ? BASIS[from][to] : BASIS[to][from]);
                }
                result[rows * to + row] = sum;
            }
        }
        return result;
    }
}
