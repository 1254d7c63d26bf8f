package dev.weft.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.dsl.Target;
import dev.weft.models.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private static final Block DCT = Catalogue.find("DCT2D");

    @Test
    void namesAndValuesAreCaseBlindAndComeBackInOneSpelling() {
        var settings = Settings.of(DCT, " Sample_Bits = +10", "ARCH=Lifting3", "scaled=TRUE");
        assertThat(settings.assignments()).containsExactly("arch=lifting3", "sample-bits=10", "scaled=true");
    }

    @Test
    void aBuiltCoreHasNoAutoLeftAndCanBeBuiltAgainFromItsSettings() {
        var resolved = DCT.build(Settings.of(DCT, "arch=auto", "lanes=8", "guard-bits=AUTO"), Target.GENERIC)
                .settings();
        assertThat(resolved.values()).doesNotContainEntry("arch", "auto").doesNotContainEntry("guard-bits", "auto");
        assertThat(DCT.build(Settings.parse(DCT, resolved.assignments()), Target.GENERIC)
                        .settings()
                        .values())
                .isEqualTo(resolved.values());
    }

    @ParameterizedTest
    @CsvSource({
        "gaurd-bits=3, did you mean guard-bits?",
        "colour=red, 'choose from arch, samples'",
        "sample-bits=13, 8..12",
        "sample-bits=99999999999, 8..12",
        "guard-bits=two, 0..16",
        "arch=matirx, did you mean matrix?",
        "lanes=4, '1, 8'",
        "lanes, write lanes=1|8"
    })
    void aBadAssignmentNamesTheRemedy(String assignment, String remedy) {
        assertThatThrownBy(() -> Settings.of(DCT, assignment))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(remedy);
    }

    @Test
    void aPositiveNumberHasOneSpelling() {
        var step = Parameter.positive("step", "1", "");
        assertThat(step.parse("+100.0").map(Parameter::spell)).hasValue("100");
        assertThat(step.parse(".50").map(Parameter::spell)).hasValue("0.5");
        assertThat(step.allowed()).isEqualTo("NUMBER");
        for (String wrong : new String[] {"0", "0.0", "-1", ".", "1,5", "NaN"}) {
            assertThatThrownBy(() -> step.parse(wrong)).hasMessageContaining("give a number above 0");
        }
    }

    @Test
    void twoValuesForOneParameterAreRefused() {
        assertThatThrownBy(() -> Settings.of(DCT, "lanes=1", "LANES=8")).hasMessageContaining("give it once");
    }

    @Test
    void anUnknownBlockGetsTheNearest() {
        assertThatThrownBy(() -> Catalogue.find("transpos")).hasMessageContaining("did you mean transpose?");
    }
}
