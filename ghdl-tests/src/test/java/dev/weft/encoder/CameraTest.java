package dev.weft.encoder;

import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.generators.encoder.PixelFormat;
import dev.weft.models.encoder.Sampling;
import dev.weft.models.picture.TestCard;
import dev.weft.sim.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A source that cannot wait: pixels come evenly and with no blanking, into a queue before the encoder. */
class CameraTest {
    private static final int HEIGHT = 48;
    private static final int FRAMES = 2;

    @ParameterizedTest
    @CsvSource({"YUV420, 321", "YUV422, 320", "YUV444, 320", "GRAY, 320"})
    void aQueueOf16IsEnoughIfTheClockHasATenthToSpare(Sampling sampling, int width) {
        var core = Encoders.build(Target.CYCLONE2, "input=ycbcr sampling=" + sampling + " max-width=" + width);
        var dut = core.component();
        var picture = TestCard.draw(400, 300).crop(0, 150, width, HEIGHT);
        double clocksPerPixel = 1.1 * sampling.samples(width, HEIGHT) / (width * HEIGHT);
        int pixels = FRAMES * width * HEIGHT;

        long deepest = 0;
        try (var sim = Simulation.of(Design.of(dut, Target.CYCLONE2), JAVA)) {
            sim.reset().poke(dut.out.ready, true).poke(dut.width, width).poke(dut.height, HEIGHT);
            for (int taken = 0; taken < pixels && deepest < pixels / 2; sim.step()) {
                long queued = Math.min(pixels, (long) (sim.cycle() / clocksPerPixel)) - taken;
                deepest = Math.max(deepest, queued);
                sim.poke(dut.in.valid, queued > 0);
                sim.poke(dut.in.data, PixelFormat.YCBCR.word(picture, taken % width, taken / width % HEIGHT));
                taken += queued > 0 && sim.peek(dut.in.ready) ? 1 : 0;
            }
        }
        assertThat(deepest).isBetween(1L, 16L);
    }
}
