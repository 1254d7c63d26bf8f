package dev.weft.generators.j2k.internal.catalogue;

import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.TestCard;
import java.util.List;
import java.util.Random;

/** Short frames for a self-test. */
final class TestFrames {
    private TestFrames() {}

    /** One frame is wider than a block of level 1, one has a single pixel, and one is taller than two bands. */
    static List<Picture> of(Setup setup, long seed) {
        var random = new Random(seed);
        int span = 2 * setup.options().blockSize();
        int widest = setup.options().maxWidth();
        return List.of(
                setup.suited(TestCard.draw(160, 120).crop(10, 50, Math.min(widest, span + 3), 4)),
                noise(setup.format(), 1, 1, random),
                noise(setup.format(), Math.min(widest, 2), 2 * span + 3, random),
                noise(setup.format(), Math.min(widest, 21), 18, random));
    }

    /** Black and white, which drives the filters near their limits. */
    private static Picture noise(DwtFormat format, int width, int height, Random random) {
        int channels = format.components();
        var picture = Picture.builder(width, height, channels, format.sampleBits());
        for (int i = 0; i < width * height * channels; i++) {
            picture.set(
                    i / channels % width,
                    i / channels / width,
                    i % channels,
                    random.nextInt(2) * ((1 << format.sampleBits()) - 1));
        }
        return picture.build();
    }
}
