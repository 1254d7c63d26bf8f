package dev.weft.models.tables;

import static dev.weft.models.jpeg.HuffmanPair.CHROMINANCE;
import static dev.weft.models.jpeg.HuffmanPair.LUMINANCE;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.weft.models.BadInputException;
import dev.weft.models.Libjpeg;
import dev.weft.models.jpeg.HuffmanPair;
import dev.weft.models.jpeg.HuffmanTable;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.TestCard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class HuffmanTableFileTest {
    private static final String CLEAN = "" + LUMINANCE.dc() + LUMINANCE.ac();
    private static final Picture CARD = TestCard.draw(32, 32);

    @TempDir
    Path folder;

    static Stream<String> spellings() {
        return Stream.of(
                all(HuffmanTable::toString),
                all(table -> "DC or AC, table 1\r\n\r\n" + table.toString().replace(' ', ';')),
                all(table -> join(table.counts(), "%d,") + join(table.symbols(), "%d,")),
                all(table -> join(table.counts(), "%02X ") + "\n" + join(table.symbols(), "%02X ") + "\n"),
                all(table -> "AC\nbits: " + join(table.counts(), "%d ") + "\nvalues: " + join(table.symbols(), "%02x ")
                        + "\n"),
                all(table -> "int bits[16] = {" + join(table.counts(), "%d,") + "}; int val[] = {"
                        + join(table.symbols(), "0x%x,") + "};"),
                Stream.of(LUMINANCE.dc(), CHROMINANCE.dc(), LUMINANCE.ac(), CHROMINANCE.ac())
                        .map(table -> "static const UINT8 bits[17] = {\n  /* 0-base */ 0, "
                                + join(table.counts(), "%d, ") + "\n};\nstatic const UINT8 val[] =\n  { "
                                + join(table.symbols(), "0x%02x,\n") + "};\n")
                        .collect(joining("", "void tables(void)\n{\n", "install(&slots[0], bits, val);\n}\n")));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("spellings")
    void everySpellingGivesTheCleanTables(String text) throws IOException {
        assertThat(read(text)).containsExactly(LUMINANCE, CHROMINANCE);
    }

    @Test
    void chromaMayBeLeftOut() throws IOException {
        assertThat(read(CLEAN)).containsExactly(LUMINANCE);
    }

    @Test
    void takesTheTablesOfAJpeg() throws IOException {
        assertThat(HuffmanTableFile.read(Libjpeg.cjpeg(folder, CARD))).containsExactly(LUMINANCE, CHROMINANCE);
        assertThat(HuffmanTableFile.read(Libjpeg.cjpeg(folder, CARD.luma()))).containsExactly(LUMINANCE);
        Path progressive = Libjpeg.cjpeg(folder, CARD, "-progressive");
        assertThatThrownBy(() -> HuffmanTableFile.read(progressive)).hasMessageContaining("progressive");
    }

    @Test
    void optimisedTablesAreRefused() throws IOException {
        Path file = Libjpeg.cjpeg(folder, CARD, "-optimize");
        assertThatThrownBy(() -> HuffmanTableFile.read(file))
                .hasMessageContainingAll("the luma DC table has no code for symbol", "an encoder needs all");
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments(CLEAN.replace("0 2 1 3", "0 4 1 3"), "line 3, number 1: the table is over-subscribed"),
                arguments(CLEAN.replace(" 125", " 126") + "0x0B", "all ones"),
                arguments(CLEAN.replace("0x11", "0x01"), "line 4, number 6: symbol 0x01 is already on line 4"),
                arguments(CLEAN.replace("0x11", "0x10"), "0x10 is no baseline symbol"),
                arguments(CLEAN.replace("0x11", "0x111"), "a symbol is 0x111 but must be 0..255"),
                arguments(CLEAN.replace("0x11", "0x1B"), "the luma AC table has no code for symbol 0x11;"),
                arguments(CLEAN.replace("0xFA", ""), "needs 162 symbols, but the file ends after 161"),
                arguments(LUMINANCE.dc().toString(), "1 DC and 0 AC tables"),
                arguments(CLEAN.repeat(3), "four is the limit"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("mistakes")
    void aMistakeIsNamedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(folder.resolve("h.txt") + ": ")
                .hasMessageContaining(message);
    }

    private List<HuffmanPair> read(String text) throws IOException {
        return HuffmanTableFile.read(Files.writeString(folder.resolve("h.txt"), text));
    }

    private static String all(Function<HuffmanTable, String> spelling) {
        return Stream.of(LUMINANCE.dc(), LUMINANCE.ac(), CHROMINANCE.dc(), CHROMINANCE.ac())
                .map(spelling)
                .collect(joining());
    }

    private static String join(int[] numbers, String format) {
        return Arrays.stream(numbers).mapToObj(format::formatted).collect(joining());
    }
}
