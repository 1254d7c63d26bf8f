package dev.weft.models.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.models.BadInputException;
import dev.weft.models.jpeg.HuffmanPair;
import dev.weft.models.jpeg.QuantTable;
import dev.weft.models.picture.PictureFiles;
import dev.weft.models.picture.TestCard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/** Whatever a file holds, reading it ends in tables or in a one-line message. */
class TablePropertiesTest {
    private static final List<String> PIECES = List.of(
            " ",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "{",
            "}",
            "[",
            "]",
            "#",
            "//",
            "/*",
            "*/",
            "=",
            ":",
            "\"",
            "0",
            "1",
            "16",
            "255",
            "256",
            "-",
            ".",
            "e",
            "1e99",
            "0x",
            "0xF0",
            "7D",
            "u",
            "Table",
            "\ufeff",
            "\0",
            "1 2 3 4 5 6 7 8\n");
    private static final String QUANT = "" + QuantTable.LUMINANCE + QuantTable.CHROMINANCE;
    private static final String HUFFMAN = "" + HuffmanPair.LUMINANCE.dc() + HuffmanPair.LUMINANCE.ac();
    private static final byte[] JPEG = PictureFiles.encode(TestCard.draw(8, 8), "a.jpg");

    private Path file;

    @BeforeProperty
    void createFile() throws IOException {
        file = Files.createTempFile("table", ".txt");
    }

    @AfterProperty
    void deleteFile() throws IOException {
        Files.delete(file);
    }

    @Property(seed = "1", tries = 300)
    void anyTableSurvivesAnyMixOfSeparators(
            @ForAll @Size(64) List<@IntRange(min = 1, max = 255) Integer> steps, @ForAll Random random)
            throws IOException {
        List<String> separators = List.of(" ", "\t", ", ", ";", "\n", "\r\n\r\n", " # 1 2\n", "/* 3 */");
        var text = new StringBuilder();
        steps.forEach(step -> text.append(step).append(separators.get(random.nextInt(separators.size()))));
        assertThat(QuantTableFile.read(Files.writeString(file, text)))
                .containsExactly(
                        QuantTable.of(steps.stream().mapToInt(Integer::intValue).toArray()));
    }

    @Property(seed = "2", tries = 300)
    void anyBytes(@ForAll byte[] content) throws IOException {
        assertTablesOrMessage(content);
    }

    @Property(seed = "3", tries = 500)
    void anyJumbleOfPieces(@ForAll("jumbles") List<String> pieces) throws IOException {
        assertTablesOrMessage(String.join("", pieces).getBytes(UTF_8));
    }

    @Property(seed = "4", tries = 500)
    void anyEditOfAGoodText(@ForAll boolean quant, @ForAll Random random) throws IOException {
        var text = new StringBuilder(quant ? QUANT : HUFFMAN);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(6), PIECES.get(random.nextInt(PIECES.size())));
        }
        assertTablesOrMessage(text.toString().getBytes(UTF_8));
    }

    @Property(seed = "5", tries = 500)
    void anyDamageToAJpeg(@ForAll Random random) throws IOException {
        byte[] content = JPEG.clone();
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            content[random.nextInt(content.length)] = (byte) random.nextInt();
        }
        assertTablesOrMessage(content);
    }

    @Provide
    Arbitrary<List<String>> jumbles() {
        return Arbitraries.of(PIECES).list().ofMaxSize(200);
    }

    private void assertTablesOrMessage(byte[] content) throws IOException {
        Files.write(file, content);
        orMessage(() -> assertThat(QuantTableFile.read(file)).hasSizeBetween(1, 3));
        orMessage(() ->
                assertThat(HuffmanTableFile.read(file)).hasSizeBetween(1, 2).allMatch(HuffmanPair::isComplete));
    }

    private void orMessage(Runnable reading) {
        try {
            reading.run();
        } catch (BadInputException e) {
            assertThat(e.getMessage()).startsWith(file + ": ").hasLineCount(1).doesNotContain("Exception", "null");
        }
    }
}
