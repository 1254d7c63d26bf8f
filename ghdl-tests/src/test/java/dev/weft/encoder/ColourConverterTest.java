package dev.weft.encoder;

import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.weft.dsl.Target;
import dev.weft.generators.colour.ColourConverter;
import dev.weft.models.colour.ColourMatrix;
import dev.weft.models.colour.internal.Bt601;
import dev.weft.sim.Cosim;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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

    /** Red and white, as BT.601's tables have them. */
    @Test
    void theIdealHasTheStandardsValues() {
        assertThat(Bt601.STUDIO.toYCbCr(0xFF0000)).containsExactly(new double[] {81.481, 90.203, 240}, within(0.001));
        assertThat(Bt601.FULL.toYCbCr(0xFF0000)).containsExactly(new double[] {76.245, 84.972, 255}, within(0.001));
        assertThat(Bt601.STUDIO.toRgb(0xEB8080)).containsExactly(new double[] {255, 255, 255}, within(0.001));
    }
}
