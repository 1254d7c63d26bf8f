package dev.weft.models.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.weft.models.BadInputException;
import dev.weft.models.Libjpeg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that other programs wrote, against what other programs read. */
class RealFilesTest {
    private static final Path DATA = Path.of(System.getProperty("weft.root"), "../shared/data");

    private final List<String> notices = new ArrayList<>();

    @BeforeEach
    void needsTheData() {
        assumeTrue(Files.isDirectory(DATA), "../shared/data is absent");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "stored-samples.csv")
    void readsTheStoredSamples(String name, int bits, long checksum) {
        Picture picture = read("formats/" + name).rgb();
        var crc = new CRC32();
        for (int i = 0; i < picture.buffer().getSize(); i++) {
            if (bits > 8) {
                crc.update(picture.buffer().getElem(i) >> 8);
            }
            crc.update(picture.buffer().getElem(i));
        }
        assertThat(picture.bits()).isEqualTo(bits);
        assertThat(crc.getValue()).isEqualTo(checksum);
        assertThat(notices).hasSize(name.matches("(basn[46]a|tb|yellow).*") ? 1 : 0);
    }

    @Test
    void widensFiveAndSixBitsToTheFullRange() {
        // The same drawing at 8 bits lies within half a 5-bit step.
        assertThat(read("formats/rgb16-565.bmp").peakError(read("formats/rgb24.bmp")))
                .isLessThanOrEqualTo(5);
    }

    @Test
    void readsJpegFilesAsDjpegDoes(@TempDir Path folder) throws IOException {
        List<String> names = Files.readAllLines(DATA.resolve("jpeg/INDEX.tsv")).stream()
                .skip(1)
                .filter(line -> !line.contains("refused") && !line.contains("arithmetic"))
                .map(line -> line.substring(0, line.indexOf('\t')))
                .toList();
        assertThat(names).hasSizeGreaterThan(40);
        for (String name : names) {
            Picture expected = Libjpeg.djpeg(folder, DATA.resolve("jpeg/" + name));
            // Only the libjpeg-turbo that some runtimes use smooths chroma that is halved vertically alone.
            if (name.contains("440") || name.contains("1x2")) {
                assertThat(read("jpeg/" + name).luma().psnr(expected.luma()))
                        .as(name)
                        .isGreaterThan(35);
            } else {
                assertThat(read("jpeg/" + name).peakError(expected)).as(name).isZero();
            }
        }
    }

    @Test
    void takesAHeightThatFollowsTheScan() {
        assertThat(read("jpeg/suite_baseline_32x32x8_dnl.jpg"))
                .isEqualTo(read("jpeg/suite_baseline_32x32x8_grayscale.jpg"));
    }

    @ParameterizedTest
    @CsvSource({"pil_sample_cmyk.jpg, CMYK", "hopper_orientation_6.jpg, 90 degrees clockwise"})
    void saysWhenAViewerShowsSomethingElse(String name, String notice) {
        read("jpeg/" + name);
        assertThat(notices).singleElement().asString().contains(name, notice);
    }

    @ParameterizedTest
    @CsvSource({
        "monkey12.jpg, 12-bit",
        "suite_lossless_huffman_32x32x8_grayscale.jpg, a lossless",
        "suite_ls_32x32x8_grayscale.jpg, JPEG-LS"
    })
    void namesTheKindsOfJpegThatItCannotRead(String name, String kind) {
        assertThatThrownBy(() -> read("jpeg/" + name))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(kind);
    }

    private Picture read(String name) {
        return PictureFiles.read(DATA.resolve(name), notices::add);
    }
}
