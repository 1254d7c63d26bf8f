package dev.weft.models.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PictureTest {
    /** A picture of one row. */
    static Picture row(int channels, int bits, int... samples) {
        var picture = Picture.builder(samples.length / channels, 1, channels, bits);
        for (int i = 0; i < samples.length; i++) {
            picture.set(i / channels, 0, i % channels, samples[i]);
        }
        return picture.build();
    }

    @Test
    void lumaUsesJfifWeights() {
        assertThat(row(3, 8, 255, 0, 0, 0, 255, 0, 0, 0, 255).luma()).isEqualTo(row(1, 8, 76, 150, 29));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8, 12, 16})
    void greySurvivesTheTripThroughRgb(int bits) {
        Picture grey = row(1, bits, 0, 1, 1 << (bits - 1), (1 << bits) - 1);
        assertThat(grey.rgb().channels()).isEqualTo(3);
        assertThat(grey.rgb().luma()).isEqualTo(grey);
    }

    @Test
    void rescalingRoundsAndKeepsWhite() {
        assertThat(row(1, 16, 0, 128, 129, 65_535).withBits(8)).isEqualTo(row(1, 8, 0, 0, 1, 255));
        assertThat(row(1, 8, 0, 1, 128, 255).withBits(12)).isEqualTo(row(1, 12, 0, 16, 2056, 4095));
    }

    @Test
    void edgesRepeatOnlyWhenAskedTo() {
        Picture picture = row(1, 8, 10, 20, 30);
        assertThat(picture.sampleClamped(-5, -1, 0)).isEqualTo(10);
        assertThat(picture.sampleClamped(3, 7, 0)).isEqualTo(30);
        assertThatThrownBy(() -> picture.sample(3, 0, 0)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void cropsWithinThePicture() {
        Picture card = TestCard.draw(64, 48);
        assertThat(card.crop(30, 20, 5, 4).sample(4, 3, 2)).isEqualTo(card.sample(34, 23, 2));
        assertThatThrownBy(() -> card.crop(60, 0, 5, 1)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void comparesPicturesOfOneShape() {
        Picture picture = row(1, 8, 10, 20);
        assertThat(picture.psnr(row(1, 8, 11, 19))).isCloseTo(48.1308, within(1e-4));
        assertThat(picture.psnr(picture)).isInfinite();
        assertThat(row(1, 16, 0).psnr(row(1, 16, 65_535))).isZero();
        assertThat(picture.peakError(row(1, 8, 12, 13))).isEqualTo(7);
        assertThatThrownBy(() -> picture.psnr(picture.rgb()))
                .hasMessage("cannot compare 2x1 8-bit grey with 2x1 8-bit RGB");
    }

    @Test
    void aBuilderTakesOnlyWhatFitsAndCannotChangeItsPicture() {
        var builder = Picture.builder(1, 1, 1, 8);
        assertThatThrownBy(() -> builder.set(0, 0, 0, 256)).hasMessage("a sample holds 0..255, not 256");
        builder.build();
        assertThatThrownBy(() -> builder.set(0, 0, 0, 1)).isInstanceOf(IllegalStateException.class);
    }
}
