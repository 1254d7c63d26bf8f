package example;

import dev.weft.models.picture.Picture;

/** What {@link Sharpener} should compute, in plain Java. */
final class SharpenerModel {
    static final double GAIN = 0.7;

    private SharpenerModel() {}

    /** With the gain as the hardware holds it. Doubles are exact for numbers this short. */
    static Picture bitExact(Picture grey, int gainBits) {
        return sharpened(grey, Math.scalb((double) Math.round(Math.scalb(GAIN, gainBits)), -gainBits));
    }

    static Picture ideal(Picture grey) {
        return sharpened(grey, GAIN);
    }

    private static Picture sharpened(Picture grey, double gain) {
        var sharp = Picture.builder(grey.width(), grey.height(), 1, 8);
        for (int y = 0; y < grey.height(); y++) {
            for (int x = 0; x < grey.width(); x++) {
                int pixel = grey.sample(x, y, 0);
                long value = Math.round(pixel + gain * (pixel - grey.sampleClamped(x - 1, y, 0)));
                sharp.set(x, y, 0, (int) Math.max(0, Math.min(255, value)));
            }
        }
        return sharp.build();
    }
}
