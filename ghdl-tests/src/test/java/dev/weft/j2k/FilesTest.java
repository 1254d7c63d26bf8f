package dev.weft.j2k;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.models.j2k.Codestream;
import dev.weft.models.j2k.Coefficients;
import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.j2k.DwtModel;
import dev.weft.models.j2k.InverseDwt;
import dev.weft.models.j2k.Mode;
import dev.weft.models.j2k.Quantization;
import dev.weft.models.picture.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The models' files, as OpenJPEG sees them. */
class FilesTest {
    @TempDir
    Path folder;

    private static Coefficients indices(Quantization quantization, Picture picture) {
        return quantization.quantize(new DwtModel(quantization.dwt()).transform(picture));
    }

    private static Codestream file(DwtFormat format, Picture picture, int blockSize) {
        var quantization = Quantization.standard(format);
        return Codestream.of(quantization, indices(quantization, picture), blockSize);
    }

    private Picture decoded(byte[] file) throws IOException {
        return new OpenJpeg(folder).decompress(file);
    }

    @ParameterizedTest
    @CsvSource({"8, 1", "16, 1", "8, 3"})
    void losslessIsExactAtEveryLevelBlockSizeAndShape(int bits, int components) throws IOException {
        for (int levels = 1; levels <= DwtFormat.MAX_LEVELS; levels++) {
            var format = DwtFormat.of(Mode.LOSSLESS, bits, components, levels);
            var shapes = List.of(
                    Pictures.noise(format, 1, 1), Pictures.noise(format, 3, 5), Pictures.card(format, 301, 203));
            for (int blockSize : new int[] {16, 32, 64}) {
                for (var picture : shapes) {
                    assertThat(decoded(file(format, picture, blockSize).j2k()))
                            .as("%s in blocks of %d", format, blockSize)
                            .isEqualTo(picture);
                }
            }
        }
    }

    /** The widths past 32,768 have two precincts. */
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "1, 2", "3, 5", "1, 70", "70, 1", "2, 37", "33, 33", "32769, 2", "3, 40001"})
    void aPictureOfAnyShapeIsRebuiltAsOpenJpegRebuildsIt(int width, int height) throws IOException {
        for (var mode : Mode.values()) {
            var format = DwtFormat.of(mode, 8, width % 2 == 0 ? 3 : 1, 5);
            var quantization = Quantization.standard(format);
            var picture = Pictures.noise(format, width, height);
            var indices = indices(quantization, picture);
            var seen = decoded(Codestream.of(quantization, indices, 32).j2k());
            int slack = mode == Mode.LOSSY ? 1 : 0;
            assertThat(seen.peakError(InverseDwt.of(quantization).rebuild(indices)))
                    .isLessThanOrEqualTo(slack);
            assertThat(seen.peakError(picture)).isLessThanOrEqualTo(4 * slack);
        }
    }

    @ParameterizedTest
    @CsvSource({"LOSSY, 8, 3", "LOSSY, 12, 1", "LOSSY, 16, 1", "LOSSY, 16, 3", "LOSSLESS, 8, 3", "LOSSLESS, 16, 1"})
    void isAsSmallAndAsGoodAsOpenJpegs(Mode mode, int bits, int components) throws IOException {
        var format = DwtFormat.of(mode, bits, components, 5);
        var picture = Pictures.card(format, 301, 203);
        byte[] ours = file(format, picture, 64).j2k();
        byte[] theirs = new OpenJpeg(folder).compress(picture, format, 64);
        assertThat((double) ours.length).isLessThan(1.01 * theirs.length);
        assertThat(decoded(ours).psnr(picture))
                .isGreaterThanOrEqualTo(decoded(theirs).psnr(picture) - 0.3);
    }

    @ParameterizedTest
    @EnumSource
    void aJp2FileHoldsTheSamePicture(Mode mode) throws IOException {
        var format = DwtFormat.of(mode, 8, mode == Mode.LOSSY ? 3 : 1, 3);
        var file = file(format, Pictures.card(format, 40, 30), 16);
        assertThat(decoded(file.jp2())).isEqualTo(decoded(file.j2k()));
    }

    @ParameterizedTest
    @EnumSource
    void aPictureWithNothingToCodeIsStillAFile(Mode mode) throws IOException {
        var format = DwtFormat.of(mode, 8, 1, 5);
        var grey = Pictures.draw(format, 50, 40, (x, y, channel) -> 128);
        assertThat(decoded(file(format, grey, 16).j2k())).isEqualTo(grey);
    }

    /** Magenta and green in the pattern of the low-pass filter give a chroma that two guard bits cannot hold. */
    @Test
    void extremeColoursGetAThirdGuardBit() throws IOException {
        var format = DwtFormat.of(Mode.LOSSLESS, 8, 3, 1);
        var picture = Pictures.draw(format, 9, 9, (x, y, c) -> ((x % 4 == 2) == (y % 4 == 2)) == (c == 1) ? 0 : 255);
        assertThat(new DwtModel(format).transform(picture).get(1, 4, 4)).isGreaterThan(511);
        assertThat(decoded(file(format, picture, 64).j2k())).isEqualTo(picture);
    }

    @Test
    void aMissingBlockIsNoticed() {
        var empty = new Codestream(Quantization.standard(DwtFormat.of(Mode.LOSSY, 8, 1, 1)), 4, 4, 64);
        assertThatThrownBy(empty::j2k).hasMessageContaining("LL1").hasMessageContaining("missing");
    }
}
