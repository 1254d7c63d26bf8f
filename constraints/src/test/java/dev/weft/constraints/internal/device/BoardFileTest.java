package dev.weft.constraints.internal.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.constraints.internal.UnusableInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class BoardFileTest {
    @TempDir
    Path temp;

    private String example;

    @BeforeEach
    void takeTheManualsExample() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("weft.root"), "docs/boards.md"));
        example = manual.replaceFirst("(?s).*```json\n(.*?)```.*", "$1");
    }

    private Board load(byte[] contents) throws IOException {
        return Board.find(Files.write(temp.resolve("mine.json"), contents).toString());
    }

    private Board load(String text) throws IOException {
        return load(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void readsTheExampleHoweverItIsSaved() throws IOException {
        Board board = load(example);
        assertThat(board.device()).hasToString("EP2C5T144C8");
        assertThat(board.reset()).isEqualTo(new Pin("144", "3.3-V LVTTL", true, true));
        assertThat(board.leds()).extracting(Pin::activeLow).containsExactly(true, true, true);

        var variants = List.of(
                "\uFEFF" + example.replace("\n", "\r\n"),
                "// Mine\n" + example.replace("\n}", ",\n}"),
                example.replace("\"17\"", "17").replace("\"144\"", "\"pin_144\""));
        for (String variant : variants) {
            assertThat(variant).isNotEqualTo(example);
            assertThat(load(variant)).isEqualTo(board);
        }
        assertThat(load(example.getBytes(StandardCharsets.UTF_16))).isEqualTo(board);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format": 1    | "format": 2      | reads format 1
            "format": 1,   | "format": 1      | mine.json:3: a board file is JSON
            "uart_rx"      | "uart-rx"        | means nothing here
            "pull_up"      | "pullup"         | means nothing here
            "uart_tx"      | "uart_rx"        | Duplicate
            EP2C5T144C8    | EP2C6T144C8      | the nearest are
            EP2C5T144C8    | EP2C5            | names none
            "17"           | "144"            | both at pin 144
            "17"           | "17 -to [exit]"  | give a pin such as
            3.3-V LVTTL    | $env(HOME)       | cannot have the io_standard
            50             | "fast"           | number of MHz
            true           | "yes"            | give true or false
            """)
    void aMistakeIsNamed(String from, String to, String message) {
        assertThat(example).contains(from);
        assertThatThrownBy(() -> load(example.replace(from, to)))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContainingAll("mine.json", message);
    }

    @Test
    void anEmptyFileOrAnUnknownNameIsRefused() {
        assertThatThrownBy(() -> load("")).hasMessageContaining("one JSON object");
        assertThatThrownBy(() -> Board.find("de-270x")).hasMessageContaining("ml401, de2, de2-70");
    }
}
