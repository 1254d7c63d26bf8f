package dev.weft.models.j2k;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantizationTest {
    private static final Quantization STANDARD = Quantization.standard(DwtFormat.of(Mode.LOSSY, 8, 1, 5));

    /** Bach's table 4. Its HL5 and HH5 leave out the subbands' gains, and are corrected here. */
    @ParameterizedTest
    @CsvSource({
        "1, 16100, 8282, 4260",
        "2, 34221, 16344, 7917",
        "3, 68900, 34239, 17015",
        "4, 138654, 69905, 35246",
        "5, 277309, 140395, 71089"
    })
    void givesThePapersReciprocals(int level, long ll, long hl, long hh) {
        for (int bits : new int[] {8, 16}) {
            var format = DwtFormat.of(Mode.LOSSY, bits, 1, level);
            var paper = new Quantization(
                    format, Quantization.standard(format).steps(), Quantization.Rule.BANKERS, OptionalInt.empty());
            assertThat(format.subbands().subList(0, 4))
                    .map(subband -> paper.reciprocal(subband, 13).longValueExact())
                    .containsExactly(ll, hl, hl, hh);
        }
    }

    @Test
    void bankersRoundingTakesTiesToTheEvenIndex() {
        var format = new DwtFormat(Mode.LOSSY, 8, 1, 1, 0, 15);
        var stepOfFour = Collections.nCopies(4, new Step(6, 0));
        var paper = new Quantization(format, stepOfFour, Quantization.Rule.BANKERS, OptionalInt.empty());
        assertThat(LongStream.of(1, 2, 3, 9, 10, 11, 14, -10, -14)
                        .map(y -> paper.quantize(format.subbands().get(0), y)))
                .containsExactly(0L, 0L, 1L, 2L, 2L, 3L, 4L, -2L, -4L);
    }

    @Test
    void theFloorIsThatOfTheQuotientInDoublePrecision() {
        for (var subband : STANDARD.dwt().subbands()) {
            for (long y = -16_000; y < 16_000; y += 7) {
                assertThat(STANDARD.quantize(subband, y)).isEqualTo((long) (y / 64.0 / STANDARD.stepSize(subband)));
            }
        }
    }

    @Test
    void aBaseStepScalesEveryStep() {
        assertThat(STANDARD.withBaseStep(1)).isEqualTo(STANDARD);
        assertThat(new Step(10, 2047).times(1.0002)).isEqualTo(new Step(9, 0));
        for (var subband : STANDARD.dwt().subbands()) {
            assertThat(STANDARD.withBaseStep(3.3).stepSize(subband))
                    .isCloseTo(3.3 * STANDARD.stepSize(subband), withinPercentage(0.025));
        }
        assertThatThrownBy(() -> STANDARD.withBaseStep(5000)).hasMessageContainingAll("HL3", "be -1", "smaller");
        assertThatThrownBy(() -> STANDARD.withBaseStep(1e-6)).hasMessageContainingAll("LL5", "be 34", "larger");
    }
}
