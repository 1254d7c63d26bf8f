package dev.weft.encoder;

import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.Target;
import dev.weft.generators.colour.ColourConverter;
import dev.weft.models.colour.ColourMatrix;
import dev.weft.sim.Cosim;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ColourConverterTest {
    static List<ColourMatrix> matrices() {
        return List.of(
                ColourMatrix.TO_YCBCR,
                ColourMatrix.TO_LUMA,
                new ColourMatrix(
                        List.of("r", "g", "b"),
                        2,
                        List.of(
                                new ColourMatrix.Row("swapped", 0, 0, 4, 0),
                                new ColourMatrix.Row("mean", 1, 2, 1, 2),
                                new ColourMatrix.Row("boosted", 5, 0, 0, 2))),
                ColourMatrix.TO_STUDIO_YCBCR,
                ColourMatrix.TO_RGB,
                ColourMatrix.STUDIO_TO_RGB);
    }

    @ParameterizedTest
    @MethodSource("matrices")
    void equalsItsModelUnderStalls(ColourMatrix matrix) {
        long[] pixels = LongStream.concat(
                        LongStream.range(0, 8).map(i -> 0xFF * ((i & 1) | (i & 2) << 7 | (i & 4) << 14)),
                        new Random(1).longs(2_000, 0, 1 << 24))
                .toArray();
        long[] converted =
                Arrays.stream(pixels).map(pixel -> matrix.apply((int) pixel)).toArray();
        for (Target target : List.of(Target.VIRTEX4, Target.CYCLONE2)) {
            var dut = new ColourConverter(matrix);
            Cosim.of(dut)
                    .on(target)
                    .send(dut.in, pixels)
                    .expect(dut.out, converted)
                    .stalling(0.3)
                    .run(JAVA);
        }
    }

    /** Against BT.601 in double precision. Half a level is rounding, and the rest comes from the short weights. */
    @ParameterizedTest
    @CsvSource({"false, 0.505, 0.505", "true, 0.75, 0.51"})
    void modelsFollowTheStandard(boolean studio, double forwardLimit, double inverseLimit) {
        double black = studio ? 16 : 0;
        double lumaGain = studio ? 219.0 / 255 : 1;
        double chromaGain = studio ? 224.0 / 255 : 1;
        double forward = 0;
        double inverse = 0;
        for (int pixel = 0; pixel < 1 << 24; pixel += 61) {
            int a = ColourMatrix.channel(pixel, 0);
            int b = ColourMatrix.channel(pixel, 1);
            int c = ColourMatrix.channel(pixel, 2);
            double luma = 0.299 * a + 0.587 * b + 0.114 * c;
            forward = Math.max(
                    forward,
                    error(
                            (studio ? ColourMatrix.TO_STUDIO_YCBCR : ColourMatrix.TO_YCBCR).apply(pixel),
                            black + lumaGain * luma,
                            128 + chromaGain * (c - luma) / 1.772,
                            128 + chromaGain * (a - luma) / 1.402));
            double y = (a - black) / lumaGain;
            double red = y + 1.402 * (c - 128) / chromaGain;
            double blue = y + 1.772 * (b - 128) / chromaGain;
            int rgb = (studio ? ColourMatrix.STUDIO_TO_RGB : ColourMatrix.TO_RGB).apply(pixel);
            inverse = Math.max(inverse, error(rgb, red, (y - 0.299 * red - 0.114 * blue) / 0.587, blue));
        }
        assertThat(forward).isLessThan(forwardLimit);
        assertThat(inverse).isLessThan(inverseLimit);
    }

    private static double error(int pixel, double... ideal) {
        return IntStream.range(0, 3)
                .mapToDouble(i -> Math.abs(ColourMatrix.channel(pixel, i) - Math.max(0, Math.min(255, ideal[i]))))
                .max()
                .orElseThrow();
    }
}
