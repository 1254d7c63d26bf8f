package dev.weft.j2k;

import static dev.weft.sim.Engine.GHDL;
import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.Trials;
import dev.weft.dsl.Target;
import dev.weft.generators.j2k.internal.catalogue.HtEncoderCore;
import dev.weft.generators.j2k.internal.stripes.BurstMemory.Temper;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The HTJ2K encoder with its indices in external memory gives the model's bytes, however that memory behaves. */
class HtExternalTest {
    private static HtEncoderCore core(String settings) {
        return HtEncoderTest.core("storage=external " + settings);
    }

    @Test
    void codesFromAMemoryThatDozes() {
        var core = core("mode=lossless levels=3 max-width=140");
        var frames = List.of(Pictures.noise(Cores.format(core), 135, 45), Pictures.card(Cores.format(core), 1, 70));
        Trials.bench(core.trial(frames, new Temper(3, 40, 6, true)), Target.VIRTEX4)
                .stalling(0.1)
                .run(JAVA);
    }

    @Tag("full")
    @ParameterizedTest
    @CsvSource({
        "mode=lossless levels=3 max-width=1100, 0, 1, 0, false, 0",
        "mode=lossless levels=5 max-width=140 components=3 sample-bits=16 output-bytes=4, 3, 7, 8, true, 0",
        "levels=3 max-width=270 output-bytes=2 framing=marks, 40, 600, 13, true, 0.1",
        "levels=4 max-width=3 components=3, 8, 24, 2, true, 0.6"
    })
    void codesFramesBackToBack(String settings, int overhead, int latency, int waits, boolean dozes, double stalls) {
        var core = core(settings);
        int maxWidth = Integer.parseInt(core.settings().values().getOrDefault("max-width", ""));
        var frames = IntStream.range(0, 6)
                .mapToObj(seed -> SeededPictures.picture(Cores.format(core), seed, maxWidth))
                .toList();
        var trial = core.trial(frames, new Temper(overhead, latency, waits, dozes));
        Trials.bench(trial, Target.VIRTEX4).stalling(stalls).run(JAVA);
    }

    @Tag("full")
    @Test
    void goesRoundItsRingsBehindASlowOutput() {
        var core = core("mode=lossless levels=3 max-width=4000");
        var frames = IntStream.of(1, 129, 2, 64, 65, 5)
                .mapToObj(width -> Pictures.noise(Cores.format(core), width, 90 + width % 11))
                .toList();
        var trial = core.trial(frames, new Temper(2, 5, 4, true));
        Trials.bench(trial, Target.CYCLONE2)
                .stalling(trial.expected().port(), 0.6)
                .run(JAVA);
    }

    /** The datasheet's two limits, and the memory of {@code sim}. */
    @Tag("full")
    @ParameterizedTest
    @CsvSource({"1, 8, 24, 2", "3, 8, 24, 2", "1, 15, 300, 0", "3, 15, 300, 0"})
    void keepsUpWithNoise(int components, int overhead, int latency, int waits) {
        var core = core("mode=lossless levels=3 max-width=1920 output-bytes=4 components=" + components);
        var random = new Random(1);
        var noise = Pictures.draw(Cores.format(core), 1920, 400, (x, y, c) -> random.nextInt(256));
        var trial = core.trial(List.of(noise), new Temper(overhead, latency, waits, false));
        var result = Trials.bench(trial, Target.VIRTEX4).run(JAVA);
        var in = trial.sent().get(0).port();
        double intake = (double) components * result.count(in) / result.lastCycle(in);
        System.out.printf(
                Locale.ROOT, "%d components, latency %d: %.4f samples per clock%n", components, latency, intake);
        assertThat(intake).isGreaterThan(0.98);
    }

    @Tag("full")
    @ParameterizedTest
    @CsvSource({"VIRTEX4, mode=lossless sample-bits=16", "CYCLONE2, mode=lossy"})
    void runsInGhdlAfterAResetInMidFrame(Target target, String mode) {
        var core = core(mode + " levels=3 max-width=20");
        var frames = List.of(Pictures.card(Cores.format(core), 19, 35), Pictures.noise(Cores.format(core), 3, 2));
        Trials.bench(core.trial(frames), target).stalling(0.2).resetAfter(800).verifyOn(JAVA, GHDL);
    }
}
