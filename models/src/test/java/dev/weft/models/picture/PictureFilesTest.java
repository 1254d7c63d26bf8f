package dev.weft.models.picture;

import static dev.weft.models.picture.PictureTest.row;
import static dev.weft.models.picture.Samples.bytes;
import static dev.weft.models.picture.Samples.png;
import static dev.weft.models.picture.Samples.tiff;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.models.BadInputException;
import dev.weft.models.Libjpeg;
import dev.weft.models.jpeg.Marker;
import dev.weft.models.jpeg.Segment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureFilesTest {
    private static final Picture CARD = TestCard.draw(61, 43);

    private final List<String> notices = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "png, 3, 8",
        "png, 1, 8",
        "PNG, 3, 16",
        "png, 1, 16",
        "tif, 3, 8",
        "tif, 1, 8",
        "tiff, 3, 16",
        "tif, 1, 16",
        "bmp, 3, 8",
        "bmp, 1, 8",
        "gif, 1, 8",
        "ppm, 3, 8",
        "pgm, 1, 12",
        "pnm, 3, 16",
        "pnm, 1, 10"
    })
    void whatIsWrittenReadsBack(String extension, int channels, int bits) throws IOException {
        Picture deep = CARD.withBits(bits);
        Picture picture = channels == 1 ? deep.luma() : deep;
        assertThat(read(PictureFiles.encode(picture, "out." + extension))).isEqualTo(picture);
        assertThat(notices).isEmpty();
    }

    @Test
    void aPictureIsFittedToItsFormat() throws IOException {
        Picture twelve = CARD.withBits(12);
        assertThat(read(PictureFiles.encode(twelve, "a.png"))).isEqualTo(twelve.withBits(16));
        assertThat(read(PictureFiles.encode(twelve, "a.bmp"))).isEqualTo(CARD);
        assertThat(read(PictureFiles.encode(CARD, "a.pgm"))).isEqualTo(CARD.luma());
        assertThat(read(PictureFiles.encode(CARD.luma(), "a.ppm")))
                .isEqualTo(CARD.luma().rgb());
        assertThat(read(PictureFiles.encode(CARD, "a.gif")).psnr(CARD)).isGreaterThan(25);
        assertThat(read(PictureFiles.encode(CARD.luma(), "a.jpg")).psnr(CARD.luma()))
                .isGreaterThan(40);
        Picture orange = row(3, 8, 250, 120, 10);
        assertThat(read(PictureFiles.encode(orange, "a.gif"))).isEqualTo(orange);
        assertThat(read(PictureFiles.encode(orange, "a.jpeg")).peakError(orange))
                .isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"out", "out.webp", "png", "a.png/out"})
    void refusesANameWithoutAFormat(String name) {
        assertThatThrownBy(() -> PictureFiles.requireWritable(name))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(name, ".png");
    }

    @Test
    void greyIsNotBrightened() throws IOException {
        assertThat(read(png(3, 1, 8, 0, "", "\0\100\377"))).isEqualTo(row(1, 8, 0, 64, 255));
        assertThat(read(png(4, 1, 2, 0, "", "\33"))).isEqualTo(row(1, 8, 0, 85, 170, 255));
        assertThat(read(tiff(Map.of(262, 0), "\100"))).isEqualTo(row(1, 8, 191));
        assertThat(read(tiff(Map.of(256, 2, 258, 12), "\22\64\126"))).isEqualTo(row(1, 12, 0x123, 0x456));
    }

    @Test
    void transparencyIsLaidOnWhite() throws IOException {
        assertThat(read(png(3, 1, 8, 4, "", "\0\0\0\200\12\377"))).isEqualTo(row(1, 8, 255, 127, 10));
        assertThat(notices).singleElement().asString().endsWith("transparency is laid on white (2 of 3 pixels)");
        assertThat(read(png(2, 1, 4, 0, "\0\1", "\22"))).isEqualTo(row(1, 8, 255, 34));
    }

    @ParameterizedTest
    @CsvSource({"0, 64", "1, 191", "2, 159"})
    void tiffSaysWhatItsExtraSampleMeans(int meaning, int level) throws IOException {
        byte[] file = tiff(Map.of(262, 2, 277, 4, 338, meaning), "\100\100\100\200");
        assertThat(read(file)).isEqualTo(row(3, 8, level, level, level));
    }

    @Test
    void cmykBecomesRgbWithANotice() throws IOException {
        assertThat(read(tiff(Map.of(262, 5, 277, 4), "\377\0\0\63"))).isEqualTo(row(3, 8, 0, 204, 204));
        assertThat(notices).singleElement().asString().contains("CMYK");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P2 3 1 15 0 5 15",
                "\357\273\277P2\r\n# note\r\n3 1 # size\r\n3\r\n0\t1\r\n3\r\n",
                "P5\n3 1\n255\n\0\125\377",
                "P5\r\n3 1\r\n255\r\n\0\125\377",
                "P5 3 1 3#note\n\0\1\3"
            })
    void readsPgmAsPeopleWriteIt(String file) throws IOException {
        assertThat(read(bytes(file))).isEqualTo(row(1, 8, 0, 85, 255));
        assertThat(notices).isEmpty();
    }

    @Test
    void readsTheOtherKindsOfPnm() throws IOException {
        assertThat(read(bytes("P1 3 1 101"))).isEqualTo(row(1, 8, 0, 255, 0));
        assertThat(read(bytes("P4 3 2 \0\240")).crop(0, 1, 3, 1)).isEqualTo(row(1, 8, 0, 255, 0));
        assertThat(read(bytes("P5 1 1 255\r\n"))).isEqualTo(row(1, 8, '\n'));
        assertThat(read(bytes("P3 1 1 1000 0 500 1000"))).isEqualTo(row(3, 10, 0, 512, 1023));
        assertThat(notices).singleElement().asString().contains("0..1000 are scaled");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-baseline", "-progressive", "-grayscale", "-rgb"})
    void readsJpegAsDjpegDoes(String option) throws IOException {
        Path file = Libjpeg.cjpeg(folder, CARD, option);
        assertThat(PictureFiles.read(file, notices::add)).isEqualTo(Libjpeg.djpeg(folder, file));
    }

    @Test
    void aTurnedJpegIsUsedAsStoredWithANotice() throws IOException {
        byte[] plain = PictureFiles.encode(CARD, "a.jpg");
        var exif = new ByteArrayOutputStream();
        exif.write(bytes("Exif\0\0"));
        exif.write(tiff(Map.of(274, 8), "\0\0"));
        var turned = new ByteArrayOutputStream();
        turned.write(plain, 0, 2);
        turned.write(Segment.of(Marker.APP1, exif.toByteArray()).encode());
        turned.write(plain, 2, plain.length - 2);

        assertThat(read(turned.toByteArray())).isEqualTo(read(plain));
        assertThat(notices).singleElement().asString().contains("90 degrees anticlockwise", "used as stored");
    }

    /** The name never tells the format. */
    private Picture read(byte[] file) throws IOException {
        return PictureFiles.read(Files.write(folder.resolve("picture.jpg"), file), notices::add);
    }
}
