package dev.weft.dct;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.Target;
import dev.weft.generators.Input;
import dev.weft.generators.Measure;
import dev.weft.models.picture.TestCard;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The accuracy tests, with every block going through the simulated hardware. */
class AccuracyTest {
    @ParameterizedTest
    @ValueSource(strings = {"dct2d lanes=8", "idct2d lanes=8", "dct1d", "idct1d"})
    void theDefaultsPass(String line) {
        assertThat(Cores.accuracy(line)).isNotEmpty().allMatch(Measure::passes);
    }

    @Tag("full")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "dct2d",
                "dct2d multipliers=logic",
                "dct2d arch=aan",
                "dct2d arch=lifting3",
                "dct2d arch=lifting2",
                "idct2d",
                "idct2d arch=aan",
                "dct2d arch=aan scaled=true",
                "idct2d arch=aan scaled=true"
            })
    void soDoTheOtherMachines(String line) {
        theDefaultsPass(line);
    }

    @Tag("full")
    @ParameterizedTest
    @ValueSource(strings = {"matrix", "aan", "lifting3", "lifting2"})
    void andEachDepthOfSample(String architecture) {
        for (int bits = 9; bits <= 12; bits++) {
            theDefaultsPass("dct2d arch=" + architecture + " sample-bits=" + bits);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "idct2d arch=aan lanes=8 constant-bits=12",
                "idct2d arch=matrix lanes=8 transpose-bits=2",
                "dct2d lanes=8 constant-bits=6"
            })
    void shortWordsFail(String line) {
        var first = Cores.build(line, Target.GENERIC).accuracy().get(0);
        assertThat(Cores.run(first, Target.GENERIC)).anyMatch(measure -> !measure.passes());
    }

    @ParameterizedTest
    @CsvSource({
        "dct2d, 57",
        "idct2d, 57",
        "dct1d samples=signed, 57",
        "idct1d samples=signed, 57",
        "dct2d arch=santos, 40",
        "transpose, 1000"
    })
    void aPictureOfAnySizeComesBack(String line, double leastPsnr) {
        var picture = TestCard.draw(203, 101);
        var outcome = Cores.run(Cores.build(line, Target.GENERIC).process(Input.of(picture)), Target.GENERIC);
        assertThat(outcome.picture().psnr(picture.luma())).isGreaterThan(leastPsnr);
    }
}
