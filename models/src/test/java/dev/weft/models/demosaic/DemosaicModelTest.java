package dev.weft.models.demosaic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.weft.models.BadInputException;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.PictureFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

final class DemosaicModelTest {
    private static final Path PHOTOS = Path.of(System.getProperty("weft.root", "."), "../shared/data/photos");

    /** The paper's definition in double precision: bilinear, plus a gain times the measured colour's gradient. */
    private static double ideal(BayerOrder order, Picture samples, int x, int y, int channel) {
        int measured = order.channel(x, y);
        double centre = samples.sample(x, y, 0);
        if (measured == channel) {
            return centre;
        }
        double across = samples.sample(x - 2, y, 0) + samples.sample(x + 2, y, 0);
        double down = samples.sample(x, y - 2, 0) + samples.sample(x, y + 2, 0);
        double mean = bilinear(order, samples, x, y, channel);
        if (measured != 1) {
            return mean + (channel == 1 ? 0.5 : 0.75) * (centre - (across + down) / 4);
        }
        double corners = 5 * bilinear(order, samples, x, y, 1) - centre;
        double along = order.channel(x + 1, y) == channel ? across - down / 2 : down - across / 2;
        return mean + 0.625 * (centre - (corners + along) / 5);
    }

    /** The mean of that colour's samples among the 3x3. */
    private static double bilinear(BayerOrder order, Picture samples, int x, int y, int channel) {
        double sum = 0;
        int count = 0;
        for (int row = Math.max(0, y - 1); row <= Math.min(y + 1, samples.height() - 1); row++) {
            for (int column = Math.max(0, x - 1); column <= Math.min(x + 1, samples.width() - 1); column++) {
                if (order.channel(column, row) == channel) {
                    sum += samples.sample(column, row, 0);
                    count++;
                }
            }
        }
        return sum / count;
    }

    @ParameterizedTest
    @EnumSource
    void isTheIdealFilterRoundedOnce(BayerOrder order) {
        var random = new Random(1);
        var noise = Picture.builder(20, 20, 1, 12);
        IntStream.range(0, 400).forEach(i -> noise.set(i % 20, i / 20, 0, random.nextInt(4096)));
        Picture samples = noise.build();
        Picture rgb = new DemosaicModel(order, 12, 10).interpolate(samples);
        for (int i = 0; i < 3 * 16 * 16; i++) {
            int x = 2 + i / 3 % 16;
            int y = 2 + i / 48;
            double exact = Math.max(0, Math.min(ideal(order, samples, x, y, i % 3) / 4, 1023));
            assertThat(Math.abs(rgb.sample(x, y, i % 3) - exact)).isLessThanOrEqualTo(0.5 + 1e-9);
        }
    }

    @ParameterizedTest
    @EnumSource
    void keepsAFlatColourUpToEveryEdge(BayerOrder order) {
        for (int size = 2; size < 6; size++) {
            var flat = Picture.builder(size, 7 - size, 3, 8);
            for (int i = 0; i < 3 * size * (7 - size); i++) {
                flat.set(i / 3 % size, i / 3 / size, i % 3, 250 - 110 * (i % 3));
            }
            Picture scene = flat.build();
            assertThat(new DemosaicModel(order, 8, 8).interpolate(order.mosaic(scene)))
                    .isEqualTo(scene);
        }
    }

    /** It prints the figures of docs/results.md. */
    @ParameterizedTest
    @ValueSource(strings = {"kodim01", "kodim05", "kodim19", "kodim23"})
    void isFourDecibelsOverBilinear(String name) {
        assumeTrue(Files.isDirectory(PHOTOS), "the photographs in ../shared/data are absent");
        Picture scene = PictureFiles.read(PHOTOS.resolve(name + ".png"), notice -> {});
        for (BayerOrder order : BayerOrder.values()) {
            Picture samples = order.mosaic(scene);
            var plain = Picture.builder(scene.width(), scene.height(), 3, 8);
            for (int i = 0; i < 3 * scene.width() * scene.height(); i++) {
                int x = i / 3 % scene.width();
                int y = i / 3 / scene.width();
                boolean measured = order.channel(x, y) == i % 3;
                plain.set(
                        x,
                        y,
                        i % 3,
                        measured ? samples.sample(x, y, 0) : (int) Math.round(bilinear(order, samples, x, y, i % 3)));
            }
            double ours = scene.psnr(new DemosaicModel(order, 8, 8).interpolate(samples));
            double gain = ours - scene.psnr(plain.build());
            System.out.printf(Locale.ROOT, "%s %s: %.2f dB, %.2f over bilinear%n", name, order, ours, gain);
            assertThat(gain).isGreaterThanOrEqualTo(4);
        }
    }

    @Test
    void refusesAFrameThatLacksAColour() {
        assertThatThrownBy(() -> new DemosaicModel(BayerOrder.RGGB, 8, 8)
                        .interpolate(Picture.builder(9, 1, 1, 8).build()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("2x2");
    }
}
