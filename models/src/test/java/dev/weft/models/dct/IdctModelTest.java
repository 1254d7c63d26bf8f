package dev.weft.models.dct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.weft.models.dct.internal.ErrorStatistics;
import dev.weft.models.dct.internal.Ieee1180;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class IdctModelTest {
    @ParameterizedTest
    @CsvSource({
        "256, 255, 7 -167 -98 17 229 -169 103 -141, -259597",
        "5, 5, 0 -4 -2 0 5 -4 2 -3, 1500",
        "300, 300, 8 -195 -115 21 269 -197 122 -164, 71151"
    })
    void theStandardsGeneratorGivesItsKnownValues(int low, int high, String first, long sum) {
        long[] samples = LongStream.generate(new Ieee1180(low, high, false).samples())
                .limit(640_000)
                .toArray();
        assertThat(Arrays.stream(samples, 0, 8).mapToObj(Long::toString).collect(Collectors.joining(" ")))
                .isEqualTo(first);
        assertThat(Arrays.stream(samples).sum()).isEqualTo(sum);
    }

    /** Longer is not always better: at 12 bits two of the AAN constants happen to round badly. */
    @ParameterizedTest
    @CsvSource({
        "AAN, 14, 8, 6, 16, true",
        "AAN, 13, 12, 10, 18, true",
        "AAN, 12, 12, 10, 18, false",
        "AAN, 11, 12, 10, 18, true",
        "AAN, 8, 12, 10, 18, false",
        "MATRIX, 14, 16, 4, 16, true",
        "MATRIX, 11, 16, 12, 16, false",
        "MATRIX, 17, 16, 2, 16, false"
    })
    void wordLengthsPassOrFailAsIsKnown(
            Architecture architecture, int constants, int guard, int transpose, int scale, boolean passes) {
        var model = new IdctModel(
                new DctFormat(architecture, 8, true, false, new WordLengths(constants, guard, transpose, scale, 0)));
        var blocks = Ieee1180.runs().get(0).coefficients(64);
        var errors = new ErrorStatistics(64);
        for (int i = 0; i < Ieee1180.BLOCKS; i++) {
            double[] block = blocks.get();
            errors.add(
                    Arrays.stream(model.transform(model.input(block)))
                            .asDoubleStream()
                            .toArray(),
                    Ieee1180.reference(block));
        }
        assertThat(errors.meanSquare() <= Ieee1180.MEAN_SQUARE)
                .as("mean square error %f", errors.meanSquare())
                .isEqualTo(passes);
    }

    @ParameterizedTest
    @EnumSource(names = {"AAN", "MATRIX"})
    void anyInputClampsAndNoneWraps(Architecture architecture) {
        var model = new IdctModel(DctFormat.inverse(architecture));
        var random = new Random(3);
        for (int i = 0; i < 500; i++) {
            double[] coefficients = random.ints(64, 0, 2)
                    .mapToDouble(high -> high == 1 ? 2047 : -2048)
                    .toArray();
            double[] ideal = Arrays.stream(IdealDct.inverse(coefficients))
                    .map(sample -> Math.max(0, Math.min(255, sample + 128)))
                    .toArray();
            assertThat(Arrays.stream(model.transform(model.input(coefficients)))
                            .asDoubleStream()
                            .toArray())
                    .containsExactly(ideal, within(2.0));
        }
    }
}
