package dev.weft.camera;

import static dev.weft.sim.Engine.GHDL;
import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.cli.Trials;
import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.dsl.Words;
import dev.weft.encoder.Encoders;
import dev.weft.generators.Clip;
import dev.weft.generators.Input;
import dev.weft.generators.camera.MjpegCamera;
import dev.weft.generators.camera.internal.Sensor;
import dev.weft.models.BadInputException;
import dev.weft.models.encoder.RateControlModel;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.TestCard;
import dev.weft.sim.Cosim;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class MjpegCameraTest {
    private static final Picture CARD = TestCard.draw(320, 240);

    private static Clip pan(int frames, int width, int height) {
        return Clip.of(IntStream.range(0, frames)
                .mapToObj(i -> Input.of(CARD.crop(7 * i, 90, width, height)))
                .toList());
    }

    @Tag("full")
    @ParameterizedTest
    @CsvSource({
        "VIRTEX4, input=bayer-gbrg sample-bits=10 control=axi tables=runtime",
        "CYCLONE2, input=uyvy range=studio sensor-bus=byte pixels-per-clock=2 sampling=422 control=avalon"
    })
    void bothEnginesAgreeCycleForCycle(Target target, String settings) {
        Trials.bench(Cameras.build("max-width=16 " + settings).selfTest(1), target)
                .stalling(0.3)
                .verifyOn(JAVA, GHDL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "input=yuyv sensor-bus=byte pixels-per-clock=1 control=axi",
                "input=bayer-rggb rate=fixed pixels-per-clock=4 sensor-bus=word control=avalon"
            })
    void keepsUpWithASensorThatCannotWait(String settings) {
        var outcome = Cameras.film(
                "max-width=177 " + settings,
                settings.contains("fixed") ? pan(2, 177, 33) : pan(2, 177, 33).withFrameBytes(6000));
        assertThat(Cameras.figure(outcome, "exact_frames")).isEqualTo(2);
        assertThat(Cameras.figure(outcome, "psnr_db")).isGreaterThan(20);
    }

    @Tag("full")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sampling=444 quality=100 tables=runtime input-words=64 buffer-bytes=1024",
                "input=bayer-grbg sample-bits=12 control=axi quality=98 restart=1",
                "input=uyvy sensor-bus=byte control=avalon",
                "input=yuyv sensor-bus=word pixels-per-clock=8 quality=95 input-words=64 buffer-bytes=1024",
                "sampling=444 sensor-bus=word pixels-per-clock=4 tables=runtime"
            })
    void aBenchCaseIsExactAtAnySize(String settings) {
        var core = Cameras.build("max-width=320 " + settings);
        var design = Design.of(core.component(), Target.GENERIC);
        for (var scene : List.of(CARD.crop(0, 60, 320, 100), CARD.crop(100, 0, 2, 200), CARD.crop(100, 90, 19, 37))) {
            var trial = core.benchCase(Input.of(scene));

            var result = Trials.bench(trial, design).stalling(0.3).run(JAVA);

            assertThat(result.count(core.component().out))
                    .isEqualTo(trial.expected().words());
        }
    }

    @Test
    void noiseThatWouldBeShedIsNoBenchCase() {
        var core = Cameras.build("max-width=320 sampling=444 quality=100");
        var noise = Encoders.noise(320, 16, new Random(1));

        assertThatThrownBy(() -> core.benchCase(Input.of(noise))).hasMessageContaining("lower quality");
    }

    @Test
    void dropsWholeFramesForALinkThatIsTooSlow() {
        // The link carries about half of each file in a frame's time.
        var outcome = Cameras.film(
                "rate=fixed input=gray max-width=32 buffer-bytes=2048",
                pan(16, 32, 16).withLinkMbps(0.05));
        assertThat(Cameras.figure(outcome, "dropped_frames")).isPositive();
        assertThat(Cameras.figure(outcome, "damaged_frames")).isZero();
        assertThat(outcome.frames().stream()
                        .mapToInt(frame -> frame.getOrDefault("buffer_bytes", 0).intValue())
                        .max()
                        .orElseThrow())
                .isBetween(1536, 2048);
    }

    @Test
    void shedsDetailInPlaceOfFrames() {
        var random = new Random(1);
        var noise = Picture.builder(192, 128, 1, 8);
        IntStream.range(0, 192 * 128).forEach(i -> noise.set(i % 192, i / 192, 0, random.nextInt(256)));
        var busy = Input.of(noise.build());
        var flat = Input.of(Picture.builder(192, 128, 1, 8).build());
        // The link carries 5,000 bytes in a frame's time, and the noise would take 14,000.
        var outcome = Cameras.film(
                "input=gray max-width=192 buffer-bytes=8192",
                Clip.of(List.of(flat, busy, busy, flat, flat)).withLinkMbps(1.2));
        assertThat(Cameras.figure(outcome, "dropped_frames") + Cameras.figure(outcome, "damaged_frames"))
                .isZero();
        assertThat(outcome.frames())
                .map(frame -> frame.get("shed").intValue())
                .startsWith(0, 1, 1)
                .endsWith(0);
        assertThat(outcome.frames().get(2).get("bytes").intValue()).isBetween(4000, 6500);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sampling=gray", "restart=3"})
    void keepsTheLeastBudgetAndDropsAFrameWithLess(String settings) {
        var core = Cameras.build("max-width=20 " + settings);
        var dut = (MjpegCamera) core.component();
        var design = Design.of(dut, Target.GENERIC);
        long least = RateControlModel.leastBytes(core.encoder().format(), 20, 17);
        var signals = Words.concat(
                List.of(Sensor.idle(4), core.sensor().frame(CARD.crop(0, 0, 20, 17), 17, new Clip.Blanking(40, 2))));
        for (long budget : new long[] {least - 1, least}) {
            var result = Cosim.of(design)
                    .hold(dut.width, 20)
                    .hold(dut.height, 17)
                    .hold(dut.frameBytes, budget)
                    .drive(signals, dut.sensorFrameValid, dut.sensorLineValid, dut.sensorData)
                    .receive(dut.out)
                    .run(JAVA);
            assertThat(result.count(dut.out)).isBetween(budget < least ? 0L : 300L, budget < least ? 0 : least);
            assertThat(result.value(dut.droppedFrames))
                    .isEqualTo(least - budget)
                    .isEqualTo(result.value(dut.error));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 8, 0, 0", "17, 8, 2, 1", "1, 8, 2, 1", "8, 1, 2, 1"})
    void makesNoFileOfASizeThatItCannotTake(int width, int height, int dropped, int error) {
        var core = Cameras.build("input=bayer-rggb rate=fixed sampling=gray max-width=16");
        var dut = (MjpegCamera) core.component();
        var frame = core.sensor().frame(CARD.crop(0, 0, 8, 8), 8, new Clip.Blanking(2, 2));
        var result = Cosim.of(dut)
                .hold(dut.width, width)
                .hold(dut.height, height)
                .drive(
                        Words.concat(List.of(Sensor.idle(4), frame, frame)),
                        dut.sensorFrameValid,
                        dut.sensorLineValid,
                        dut.sensorData)
                .receive(dut.out)
                .run(JAVA);
        assertThat(result.count(dut.out)).isZero();
        assertThat(result.value(dut.droppedFrames)).isEqualTo(dropped);
        assertThat(result.value(dut.error)).isEqualTo(error);
    }

    @ParameterizedTest
    @CsvSource({
        "input=yuyv sample-bits=10, bayer-rggb",
        "input=bayer-rggb sample-bits=10 sensor-bus=byte, sensor-bus=pixel",
        "buffer-bytes=5000, 4096",
        "input-words=100, power of two"
    })
    void refusesWhatItCannotBuild(String settings, String remedy) {
        assertThatThrownBy(() -> Cameras.build(settings))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(remedy);
    }
}
