package dev.weft.models.jpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.models.BadInputException;
import dev.weft.models.Libjpeg;
import dev.weft.models.picture.TestCard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HuffmanTableTest {
    @Test
    void theStandardTablesAreCjpegs(@TempDir Path folder) throws IOException {
        var file = JpegFile.parse(Files.readAllBytes(Libjpeg.cjpeg(folder, TestCard.draw(8, 8))));
        List<byte[]> ours = JpegTables.impliedHuffmanSegments().stream()
                .map(Segment::encode)
                .toList();
        assertThat(file.segments(Marker.DHT)).extracting(Segment::encode).containsExactlyElementsOf(ours);
    }

    @Test
    void theCodesAreThoseThatTheStandardPrints() {
        assertThat(HuffmanPair.LUMINANCE.dc().code(0)).hasToString("00");
        assertThat(HuffmanPair.LUMINANCE.dc().code(11)).hasToString("111111110");
        assertThat(HuffmanPair.LUMINANCE.ac().code(HuffmanPair.END_OF_BLOCK)).hasToString("1010");
        assertThat(HuffmanPair.LUMINANCE.ac().code(HuffmanPair.SIXTEEN_ZEROS)).hasToString("11111111001");
        assertThat(HuffmanPair.CHROMINANCE.ac().code(0xFA)).isEqualTo(new HuffmanTable.Code(0xFFFE, 16));
    }

    @ParameterizedTest
    @CsvSource({
        "1 3, 0 1 2 3, 'over-subscribed: it asks for 3 codes of length 2, where 2 are left'",
        "1 2, 0 1 2, all ones",
        "0 2, 7 7, symbol 0x07 is listed twice",
        "0 2, 7, 'call for 2 symbols, but there are 1'",
        "0 1, 256, must be 0..255",
        "0, 1, add up to 0"
    })
    void refusesWhatIsNoCode(String counts, String symbols, String cause) {
        assertThatThrownBy(() -> table(counts, symbols))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aSparsePairNamesWhatItLacks() {
        var sparse = new HuffmanPair(table("0 1 5 1 1 1 1", "0 1 2 3 4 5 6 7 8 10"), table("1 1", "0 1"));

        assertThat(sparse.isComplete()).isFalse();
        assertThat(sparse.missingDc()).containsExactly(9, 11);
        assertThat(sparse.missingAc()).hasSize(160).startsWith(0x02).endsWith(0xFA);
        assertThat(HuffmanPair.LUMINANCE.isComplete()).isTrue();
    }

    private static HuffmanTable table(String counts, String symbols) {
        return HuffmanTable.of(Arrays.copyOf(numbers(counts), 16), numbers(symbols));
    }

    private static int[] numbers(String text) {
        return Arrays.stream(text.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    }
}
