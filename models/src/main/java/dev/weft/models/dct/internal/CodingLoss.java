package dev.weft.models.dct.internal;

import dev.weft.models.dct.IdealDct;
import dev.weft.models.jpeg.QuantTable;
import java.util.Arrays;

/** The PSNR that a JPEG coder with the luminance table loses by using given coefficients in place of exact ones. */
public final class CodingLoss {
    private final int quality;
    private final QuantTable table;
    private final long limit;
    private double exactError;
    private double actualError;

    public CodingLoss(int quality, int sampleBits) {
        this.quality = quality;
        table = QuantTable.LUMINANCE.scaled(quality);
        limit = 1L << (sampleBits - 1);
    }

    public int quality() {
        return quality;
    }

    /** Takes a block of samples that are centred on zero, and the coefficients that a transform gave for them. */
    public void add(double[] samples, double[] coefficients) {
        exactError += squaredError(samples, IdealDct.forward(samples));
        actualError += squaredError(samples, coefficients);
    }

    public double decibels() {
        return actualError == exactError ? 0 : 10 * Math.log10(actualError / exactError);
    }

    private double squaredError(double[] samples, double[] coefficients) {
        double[] coded = new double[64];
        Arrays.setAll(coded, i -> (double) (Fixed.quantize(coefficients[i] / table.get(i), 0) * table.get(i)));
        double[] decoded = IdealDct.inverse(coded);
        double sum = 0;
        for (int i = 0; i < 64; i++) {
            double error = (double) Math.max(-limit, Math.min(limit - 1, Math.round(decoded[i]))) - samples[i];
            sum += error * error;
        }
        return sum;
    }
}
