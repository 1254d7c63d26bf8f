package dev.weft.models.j2k;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.weft.models.j2k.internal.Filter;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.TestCard;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DwtModelTest {
    /** The 9/7 analysis filters of T.800 from their centres out, which owe nothing to lifting. */
    private static final double[][] TAPS = {
        {0.602949018236, 0.266864118443, -0.078223266529, -0.016864118443, 0.026748757411},
        {1.115087052457, -0.591271763114, -0.057543526229, 0.091271763114, 0}
    };

    @Test
    void liftingEqualsConvolutionOfTheMirroredPicture() {
        Picture picture = TestCard.draw(160, 120).luma().crop(50, 40, 21, 14);
        var lifted = new DwtModel(DwtFormat.of(Mode.LOSSY, 8, 1, 1)).transform(picture);
        for (int y = 0; y < 14; y++) {
            for (int x = 0; x < 21; x++) {
                double sum = 0;
                for (int i = 0; i < 81; i++) {
                    int dx = i % 9 - 4;
                    int dy = i / 9 - 4;
                    int sample = picture.sample(
                            20 - Math.abs(20 - Math.abs(x + dx)), 13 - Math.abs(13 - Math.abs(y + dy)), 0);
                    sum += TAPS[x % 2][Math.abs(dx)] * TAPS[y % 2][Math.abs(dy)] * (sample - 128);
                }
                assertThat(lifted.get(0, y, x) / 64.0).isCloseTo(sum, within(0.1));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theInverseRebuildsThePicture(Mode mode) {
        var format = DwtFormat.of(mode, 8, 3, 5);
        var picture = TestCard.draw(160, 120).crop(20, 20, 77, 45);
        assertThat(InverseDwt.of(format).rebuild(new DwtModel(format).transform(picture)))
                .isEqualTo(picture);
    }

    /** Each sample is tracked as its weights of the inputs. The hardware's widths rest on these bounds. */
    @ParameterizedTest
    @EnumSource
    void noSignalOfAnyLengthPassesTheStatedGains(Mode mode) {
        var filter = Filter.of(mode);
        for (int length : IntStream.concat(IntStream.range(2, 100), IntStream.range(257, 289))
                .toArray()) {
            double[][] samples = new double[length][length];
            for (int i = 0; i < length; i++) {
                samples[i][i] = 1;
            }
            for (int level = 1; level <= DwtFormat.MAX_LEVELS && samples.length > 1; level++) {
                samples = liftAndCheck(filter, samples, level);
            }
        }
    }

    private static double[][] liftAndCheck(Filter filter, double[][] samples, int level) {
        var line = new Grid.Line(0, 1, samples.length);
        for (int step = 0; step < filter.steps(); step++) {
            double weight = filter.weights().get(step);
            for (int i = 1 - step % 2; i < samples.length; i += 2) {
                double[] own = samples[i];
                double[] before = samples[line.index(i - 1)];
                double[] after = samples[line.index(i + 1)];
                Arrays.setAll(own, k -> own[k] + weight * (before[k] + after[k]));
                assertThat(gain(own)).isLessThanOrEqualTo(filter.stepGains().get(step));
            }
        }
        for (int i = 0; i < samples.length; i++) {
            double scale = Math.pow(filter.scale(), Filter.scalePower(i, samples.length));
            samples[i] = Arrays.stream(samples[i]).map(weight -> weight * scale).toArray();
            assertThat(gain(samples[i])).isLessThanOrEqualTo(filter.peakGain(level, i % 2 == 1));
        }
        return IntStream.range(0, (samples.length + 1) / 2)
                .mapToObj(i -> samples[2 * i])
                .toArray(double[][]::new);
    }

    private static double gain(double[] weights) {
        return Arrays.stream(weights).map(Math::abs).sum();
    }
}
