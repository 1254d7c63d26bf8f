package dev.weft.models.tables;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.models.BadInputException;
import dev.weft.models.j2k.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepTableFileTest {
    private static final List<Step> STEPS =
            List.of(new Step(9, 36), new Step(0, 2047), new Step(31, 0), new Step(10, 5));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LL1 9 36\nHL1 0 2047\nLH1 31 0\nHH1 10 5\n",
                "\uFEFFSteps of 3 May\r\nsubband;exponent;mantissa\r\nhh1;10;5\r\n;;\r\nlh1;31;0\r\nhl1;0;2047\r\nll1;9;36",
                "\"1LL\",9.0,36.0 # the lowest\n1HL: 0, 2047\nLH 1\t31\t0\nHH_1 = (10, 5)\nHL2 10 5\nLL2 11 1874",
                "band,Mantissa,Exponent\nLL1,36,9\nHL1,2047,0\nLH1,0,31\nHH1,5,10",
                "9 36\n0 2047\n\n31 0\n10 5",
                "{{9, 36}, {0, 2047}, {31, 0}, {10, 5}}"
            })
    void readsATableAsPeopleSaveIt(String text) throws IOException {
        assertThat(StepTableFile.read(Files.writeString(folder.resolve("a"), text), 1))
                .isEqualTo(STEPS);
        assertThat(StepTableFile.read(Files.writeString(folder.resolve("b"), text, UTF_16), 1))
                .isEqualTo(STEPS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            LL1 9 36/HL1 32 0     @ line 2: an exponent cannot be 32; give a whole number in 0..31
            LL1 -1 36             @ line 1: an exponent cannot be -1
            LL1 9 2048            @ line 1: a mantissa cannot be 2048; give a whole number in 0..2047
            LL1 9 0.5             @ "0.5" is no exponent or mantissa
            LL1 9                 @ LL1 has 1 values
            LL1 9 1/ll1 9 1       @ line 2: LL1 has a step already
            LL1 9 1/HX1 9 1       @ there is no step for HL1
            9 36/10 5             @ give just 4 in the order [LL1, HL1, LH1, HH1]
            9 36 10               @ not pairs
            /                     @ there is no step for LL1
            """)
    void namesWhatIsWrong(String lines, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("steps.txt"), lines.replace('/', '\n'));
        assertThatThrownBy(() -> StepTableFile.read(file, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("steps.txt", message);
    }
}
