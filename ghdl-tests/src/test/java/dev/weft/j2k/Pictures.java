package dev.weft.j2k;

import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.TestCard;
import java.util.Random;

/** Pictures that suit a format. */
final class Pictures {
    private static final Picture CARD = TestCard.draw(640, 480);

    private Pictures() {}

    /** Part of the test card. At more than 8 bits, the low ones are noise. */
    static Picture card(DwtFormat format, int width, int height) {
        var part = CARD.crop((CARD.width() - width) / 2, (CARD.height() - height) / 2, width, height);
        var source = format.components() == 1 ? part.luma() : part;
        int extra = format.sampleBits() - 8;
        var random = new Random(width);
        return draw(format, width, height, (x, y, c) -> (source.sample(x, y, c) << extra) + random.nextInt(1 << extra));
    }

    /** Every sample is black or white by chance. */
    static Picture noise(DwtFormat format, int width, int height) {
        var random = new Random(31L * width + height);
        return draw(format, width, height, (x, y, c) -> random.nextInt(2) * ((1 << format.sampleBits()) - 1));
    }

    static Picture draw(DwtFormat format, int width, int height, Samples samples) {
        var picture = Picture.builder(width, height, format.components(), format.sampleBits());
        for (int i = 0; i < width * height; i++) {
            for (int channel = 0; channel < format.components(); channel++) {
                picture.set(i % width, i / width, channel, samples.at(i % width, i / width, channel));
            }
        }
        return picture.build();
    }

    interface Samples {
        int at(int x, int y, int channel);
    }
}
