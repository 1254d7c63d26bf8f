package dev.weft.camera;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.constraints.internal.device.Devices;
import dev.weft.constraints.internal.device.Needs;
import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.generators.Clip;
import dev.weft.generators.Input;
import dev.weft.video.Clips;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The setting that docs/camera.md recommends for 1080p60 into 100 Mbit/s. */
final class FullHdTest {
    private static final String MODE =
            " max-width=1920 frame-rate=60 pixels-per-clock=2 link-mbps=100 buffer-bytes=16384";
    private static final int BUDGET = 187_500;

    @ParameterizedTest
    @CsvSource({"xc4vlx25, VIRTEX4", "EP2C70, CYCLONE2"})
    void itsRamsAndMultipliersFit(String part, Target target) {
        var camera = Cameras.build("input=bayer-rggb sample-bits=10" + MODE).component();
        assertThat(Devices.find(part).holds(Needs.of(Design.of(camera, target))))
                .isTrue();
    }

    @Tag("full")
    @ParameterizedTest
    @ValueSource(strings = {"input=yuyv", "input=bayer-rggb sample-bits=10"})
    void losesNoFrameOfPansAndACut(String input) {
        var shots = Clips.enlarged(1920, 1080, 5);
        var clip = Clip.of(shots.stream().map(shot -> Input.of(shot.picture())).toList())
                .withBlanking(new Clip.Blanking(280, 45))
                .withClockMhz(74.25)
                .withFrameBytes(BUDGET);
        var outcome = Cameras.film(input + MODE, clip);
        outcome.frames().forEach(System.out::println);

        assertThat(outcome.whole().figures()).containsEntry("sensor_mhz", 148.5);
        assertThat(outcome.frames()).hasSize(10);
        for (int i = 0; i < shots.size(); i++) {
            var frame = outcome.frames().get(i);
            boolean settled = shots.get(i).age() >= 2;
            assertThat(frame)
                    .containsEntry("dropped", 0)
                    .containsEntry("damaged", 0)
                    .containsEntry("truncated", 0);
            assertThat(frame.getOrDefault("bytes", 0).intValue()).isBetween(settled ? BUDGET / 10 * 9 : 1, BUDGET);
            assertThat(frame.getOrDefault("psnr_db", 0).doubleValue()).isGreaterThan(settled ? 35 : 27);
        }
    }
}
