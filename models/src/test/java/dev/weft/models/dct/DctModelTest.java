package dev.weft.models.dct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.weft.models.dct.internal.ErrorStatistics;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DctModelTest {
    private static final long[] CHECK_INPUT = {-76, -73, -67, -62, -58, -67, -64, -55};

    private static DctModel model(Architecture architecture, boolean scaled, WordLengths lengths) {
        return new DctModel(new DctFormat(architecture, 8, true, scaled, lengths));
    }

    @Test
    void santosGivesItsCheckVector() {
        assertThat(model(Architecture.SANTOS, true, WordLengths.SANTOS).transform(CHECK_INPUT))
                .containsExactly(-522, -61, -22, -16, 20, -8, 0, 1);
    }

    @Test
    void liftingGivesItsCheckVectors() {
        var lengths = new WordLengths(8, 0, 0, 12, 0);
        assertThat(model(Architecture.LIFTING3, false, lengths).pass(CHECK_INPUT, 0, 0))
                .containsExactly(-522, -41, -17, -18, 20, -8, -3, 7);
        assertThat(model(Architecture.LIFTING2, true, lengths).transform(CHECK_INPUT))
                .containsExactly(-522, -35, -12, -14, 20, -6, -1, 4);
    }

    /** The extremes of a nearly linear function lie at or within a few steps of the corners of its range. */
    @Test
    void santosReachesExactlyItsKnownRanges() {
        var model = model(Architecture.SANTOS, true, WordLengths.SANTOS);
        long[][] known = {
            {-1024, 1016},
            {-1279, 1270},
            {-1228, 1225},
            {-1080, 1090},
            {-1020, 1020},
            {-729, 725},
            {-510, 513},
            {-258, 260}
        };
        for (int k = 0; k < 8; k++) {
            assertThat(new long[] {extreme(model, k, -1), extreme(model, k, 1)})
                    .as("output %d", k)
                    .containsExactly(known[k]);
        }
    }

    private static long extreme(DctModel model, int k, int sign) {
        return sign * furthest(model, k, sign, new long[8], 0, 4);
    }

    /** Tries all samples from n on that give up no more than {@code slack} of the linear output's extreme. */
    private static long furthest(DctModel model, int k, int sign, long[] samples, int n, double slack) {
        if (n == 8) {
            return sign * model.transform(samples)[k];
        }
        double weight = sign * IdealDct.basis(k, n) * Architecture.SANTOS.gain(k);
        long best = Long.MIN_VALUE;
        for (int steps = 0; steps * Math.abs(weight) <= slack; steps++) {
            samples[n] = weight > 0 ? 127 - steps : -128 + steps;
            best = Math.max(best, furthest(model, k, sign, samples, n + 1, slack - steps * Math.abs(weight)));
        }
        return best;
    }

    @Test
    void santosReachesItsKnownExtremesOnTwoLevelBlocks() {
        var model = model(Architecture.SANTOS, true, WordLengths.SANTOS);
        var all = IntStream.range(0, 1 << 16)
                .mapToObj(pattern -> IntStream.range(0, 64)
                        .mapToLong(i -> ((pattern >> (i % 8) ^ pattern >> (8 + i / 8)) & 1) == 1 ? 127 : -128)
                        .toArray())
                .flatMapToLong(block -> Arrays.stream(model.transform(block)))
                .summaryStatistics();
        assertThat(new long[] {all.getMin(), all.getMax()}).containsExactly(-12733, 12728);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SANTOS")
    void longWordsApproachDoublePrecision(Architecture architecture) {
        var random = new Random(1);
        for (boolean scaled : List.of(false, true)) {
            for (int size : List.of(8, 64)) {
                var model = model(architecture, scaled, new WordLengths(20, 14, 14, 24, 14));
                var errors = new ErrorStatistics(size);
                for (int i = 0; i < 200; i++) {
                    long[] samples = random.longs(size, -128, 128).toArray();
                    errors.add(
                            model.coefficients(model.transform(samples)),
                            IdealDct.forward(
                                    Arrays.stream(samples).asDoubleStream().toArray()));
                }
                assertThat(errors.peak()).isLessThan(0.002);
            }
        }
    }

    @Test
    void refusesWhatItCannotCompute() {
        var model = new DctModel(DctFormat.forward(Architecture.AAN));
        assertThatThrownBy(() -> model.transform(new long[128])).hasMessageContaining("8 or 64 values, and not 128");
        assertThatThrownBy(() -> new WordLengths(40, 3, 3, 15, 0))
                .hasMessage("constant-bits cannot be 40; give 4 to 20");
        assertThatThrownBy(() -> new DctFormat(Architecture.AAN, 16, false, false, WordLengths.SANTOS))
                .hasMessage("sample-bits cannot be 16; give 8 to 12");
    }

    @Test
    void theIdealTransformFollowsTheDefinition() {
        double[] block = new Random(2).doubles(64, -128, 128).toArray();
        double[] coefficients = IdealDct.forward(block);
        for (int i = 0; i < 64; i++) {
            int v = i / 8;
            int u = i % 8;
            double sum = 0;
            for (int j = 0; j < 64; j++) {
                int y = j / 8;
                sum += block[j]
                        * Math.cos((2 * (j % 8) + 1) * u * Math.PI / 16)
                        * Math.cos((2 * y + 1) * v * Math.PI / 16);
            }
            assertThat(coefficients[i])
                    .isCloseTo(sum / 4 / (u == 0 ? Math.sqrt(2) : 1) / (v == 0 ? Math.sqrt(2) : 1), within(1e-9));
        }
        assertThat(IdealDct.inverse(coefficients)).containsExactly(block, within(1e-9));
    }
}
