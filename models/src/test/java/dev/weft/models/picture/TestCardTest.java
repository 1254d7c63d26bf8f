package dev.weft.models.picture;

import static dev.weft.models.picture.PictureTest.row;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TestCardTest {
    @Test
    void hasColourBarsAndAGreyRamp() {
        Picture card = TestCard.draw(256, 192);
        assertThat(card.crop(31, 0, 2, 1)).isEqualTo(row(3, 8, 255, 255, 255, 255, 255, 0));
        for (int x = 0; x < 256; x++) {
            assertThat(card.crop(x, 165, 1, 1)).isEqualTo(row(3, 8, x, x, x));
        }
    }

    /** Figures that are measured on the card hold only while it stays the same. */
    @Test
    void isTheSameOnEveryMachine() {
        assertThat(TestCard.draw(320, 240).hashCode()).isEqualTo(-848069239);
    }

    @Test
    void canBeDrawnAtAnySize() {
        for (int width = 1; width <= 20; width++) {
            for (int height = 1; height <= 20; height++) {
                assertThat(TestCard.draw(width, height)).hasToString(width + "x" + height + " 8-bit RGB");
            }
        }
    }
}
