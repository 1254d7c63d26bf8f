package dev.weft.models.jpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.models.Libjpeg;
import dev.weft.models.picture.TestCard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuantTableTest {
    @TempDir
    Path folder;

    @Test
    void theStandardTablesAreCjpegsAtEveryQuality() throws IOException {
        for (int quality = 1; quality <= 100; quality++) {
            assertThat(cjpeg("-baseline", "-quality", "" + quality).segments(Marker.DQT))
                    .extracting(Segment::encode)
                    .as("quality %s", quality)
                    .containsExactly(
                            QuantTable.LUMINANCE.scaled(quality).toSegment(0).encode(),
                            QuantTable.CHROMINANCE.scaled(quality).toSegment(1).encode());
        }
    }

    /** With 64 different steps, this also proves the zigzag order. */
    @Test
    void aUsersTableIsScaledAsCjpegScalesIt() throws IOException {
        var table = QuantTable.of(IntStream.range(0, 64).map(i -> 3 + 4 * i).toArray());
        Path text = Files.writeString(folder.resolve("table.txt"), table.toString());
        for (int quality : new int[] {7, 49, 50, 83}) {
            JpegFile file = cjpeg("-baseline", "-qtables", text.toString(), "-quality", "" + quality);
            assertThat(JpegTables.quant(file, file.frame().components().get(0))).isEqualTo(table.scaled(quality));
        }
    }

    @Test
    void zigzagRunsBothWays() {
        int[] block = IntStream.range(0, 64).toArray();
        assertThat(Zigzag.scan(block)).startsWith(0, 1, 8, 16, 9, 2, 3).endsWith(55, 62, 63);
        assertThat(Zigzag.unscan(Zigzag.scan(block))).isEqualTo(block);
        assertThat(Zigzag.position(7)).isEqualTo(28);
    }

    @Test
    void refusesWhatBaselineJpegCannotHold() {
        int[] steps = QuantTable.LUMINANCE.values();
        steps[10] = 256;
        assertThatThrownBy(() -> QuantTable.of(steps)).hasMessageContaining("row 2, column 3 is 256");
        assertThatThrownBy(() -> QuantTable.of(1, 2)).hasMessageContaining("64 numbers, not 2");
        assertThatThrownBy(() -> QuantTable.LUMINANCE.scaled(0)).hasMessageContaining("1..100");
    }

    private JpegFile cjpeg(String... options) throws IOException {
        return JpegFile.parse(Files.readAllBytes(Libjpeg.cjpeg(folder, TestCard.draw(8, 8), options)));
    }
}
