package dev.weft.models.colour.internal;

import dev.weft.models.colour.ColourMatrix;
import java.util.Arrays;

/** BT.601's conversions in double precision, clamped to 0..255 and not rounded. */
public enum Bt601 {
    FULL(0, 255, 255),
    STUDIO(16, 219, 224);

    private static final double RED = 0.299;
    private static final double BLUE = 0.114;
    private static final double GREEN = 1 - RED - BLUE;

    private final double black;
    private final double lumaGain;
    private final double chromaGain;

    Bt601(int black, int lumaSwing, int chromaSwing) {
        this.black = black;
        lumaGain = lumaSwing / 255.0;
        chromaGain = chromaSwing / 255.0;
    }

    public double[] toYCbCr(int rgb) {
        int red = ColourMatrix.channel(rgb, 0);
        int blue = ColourMatrix.channel(rgb, 2);
        double luma = RED * red + GREEN * ColourMatrix.channel(rgb, 1) + BLUE * blue;
        return clamped(
                black + lumaGain * luma,
                128 + chromaGain * (blue - luma) / (2 - 2 * BLUE),
                128 + chromaGain * (red - luma) / (2 - 2 * RED));
    }

    public double[] toRgb(int ycbcr) {
        double luma = (ColourMatrix.channel(ycbcr, 0) - black) / lumaGain;
        double blue = luma + (2 - 2 * BLUE) * (ColourMatrix.channel(ycbcr, 1) - 128) / chromaGain;
        double red = luma + (2 - 2 * RED) * (ColourMatrix.channel(ycbcr, 2) - 128) / chromaGain;
        return clamped(red, (luma - RED * red - BLUE * blue) / GREEN, blue);
    }

    private static double[] clamped(double... channels) {
        return Arrays.stream(channels)
                .map(value -> Math.max(0, Math.min(255, value)))
                .toArray();
    }
}
