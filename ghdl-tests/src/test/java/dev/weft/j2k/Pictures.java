package dev.weft.j2k;

import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.j2k.DwtModel;
import dev.weft.models.j2k.Subband;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.TestCard;
import java.util.Random;
import java.util.stream.IntStream;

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

    /** Black and white, or green and magenta, where the second coefficient of a subband's second row weights them so. */
    static Picture worstFor(DwtFormat format, Subband subband) {
        int size = (3 << subband.level()) + 1;
        int[] across = signs(format, subband.level(), size, subband.column(1));
        int[] down = signs(format, subband.level(), size, subband.row(1));
        int white = (1 << format.sampleBits()) - 1;
        return draw(format, size, size, (x, y, c) -> (across[x] * down[y] > 0) == (c != 1) ? white : 0);
    }

    /** How one coefficient of a single row answers an impulse in each place. */
    private static int[] signs(DwtFormat like, int levels, int size, int place) {
        var format = DwtFormat.of(like.mode(), 16, 1, levels);
        var model = new DwtModel(format);
        return IntStream.range(0, size)
                .map(at -> model.transform(draw(format, size, 1, (x, y, c) -> x == at ? 65_535 : 32_768))
                        .get(0, 0, place))
                .map(response -> response < 0 ? -1 : 1)
                .toArray();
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
