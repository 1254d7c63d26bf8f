package dev.weft.j2k;

import static dev.weft.sim.Engine.GHDL;
import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.Trials;
import dev.weft.dsl.Data;
import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.generators.Trial;
import dev.weft.generators.j2k.internal.catalogue.HtEncoderCore;
import dev.weft.models.j2k.internal.ht.FileLayout;
import dev.weft.sim.Cosim;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The HTJ2K encoder against its model. */
class HtEncoderTest {
    static HtEncoderCore core(String settings) {
        return (HtEncoderCore) Cores.build("encoder " + settings);
    }

    @ParameterizedTest
    @CsvSource({
        "mode=lossless levels=3 max-width=1100, 0",
        "mode=lossless levels=5 max-width=30 components=3 sample-bits=16 output-bytes=4, 0.3",
        "levels=3 max-width=130 components=3 output-bytes=2 framing=marks, 0.1",
        "levels=4 max-width=9 sample-bits=11 base-step=40, 0.6"
    })
    void codesFramesBackToBack(String settings, double stalls) {
        var core = core(settings);
        int maxWidth = Integer.parseInt(core.settings().values().getOrDefault("max-width", ""));
        var frames = IntStream.range(0, 6)
                .mapToObj(seed -> SeededPictures.picture(Cores.format(core), seed, maxWidth))
                .toList();
        Trials.bench(core.trial(frames), Target.VIRTEX4).stalling(stalls).run(JAVA);
    }

    /** A short row cannot push out the one before, and a frame may end at any row of a stripe. */
    @ParameterizedTest
    @ValueSource(strings = {"mode=lossless levels=3", "levels=3"})
    void neverLocksAtAnyWidthBehindASlowOutput(String settings) {
        var core = core(settings + " max-width=64");
        var frames = IntStream.of(1, 2, 17, 3, 4, 33, 5, 8, 9, 16, 1)
                .mapToObj(width -> Pictures.noise(Cores.format(core), width, 70 + 3 * width % 17))
                .toList();
        Trials.bench(core.trial(frames), Target.VIRTEX4)
                .stalling(core.component().out, 0.7)
                .run(JAVA);
    }

    /** The latency of docs/htj2k.md: so many rows bring out a packet, and one row less does not. */
    @Tag("full")
    @ParameterizedTest
    @CsvSource({
        "mode=lossless levels=3, 19",
        "mode=lossless levels=4 components=3, 39",
        "mode=lossless levels=5 storage=external, 79",
        "levels=3 components=3, 33",
        "levels=4, 69",
        "levels=5, 141"
    })
    void aPacketFollowsItsLastRowAtAnyWidth(String settings, int rows) {
        var core = core(settings + " max-width=70");
        int header = new FileLayout(core.quantization()).header(1, 1).length;
        for (int width : new int[] {1, 70}) {
            var trial = core.trial(List.of(Pictures.noise(Cores.format(core), width, 200)));
            var design = Design.of(trial.component(), Target.GENERIC);
            assertThat(bytesAfter(trial, design, width * (rows - 1))).isEqualTo(header);
            assertThat(bytesAfter(trial, design, width * rows)).isGreaterThan(header);
        }
    }

    private static long bytesAfter(Trial trial, Design design, int pixels) {
        var in = trial.sent().get(0);
        var values = in.values().get();
        long[] first = LongStream.generate(values::nextLong)
                .limit((long) pixels * in.format().size())
                .toArray();
        var out = trial.expected().port();
        return Cosim.of(design)
                .send(in.port(), first, in.sideband().toArray(Data<?>[]::new))
                .receive(out)
                .run(JAVA)
                .count(out);
    }

    @Test
    void codesFromBanksThatAreCutUpForSmallerBlockRams() {
        var core = core("mode=lossless levels=3 sample-bits=12 max-width=200");
        var trial = core.trial(List.of(Pictures.noise(Cores.format(core), 200, 40)));
        Trials.bench(trial, Target.CYCLONE2).run(JAVA);
    }

    @Tag("full")
    @ParameterizedTest
    @ValueSource(
            strings = {"mode=lossless levels=5 components=3", "levels=4 components=3", "levels=5 multipliers=logic"})
    void norWithMoreLevelsAndComponents(String settings) {
        var core = core(settings + " max-width=40");
        var frames = IntStream.of(1, 2, 3, 33, 4, 5, 17, 7, 9, 1)
                .mapToObj(width -> Pictures.noise(Cores.format(core), width, 200 + 7 * width % 33))
                .toList();
        for (double pauses : new double[] {0, 0.8}) {
            Trials.bench(core.trial(frames), Target.VIRTEX4)
                    .stalling(core.component().in, pauses)
                    .stalling(core.component().out, 0.8 - pauses)
                    .run(JAVA);
        }
    }

    @Tag("full")
    @ParameterizedTest
    @ValueSource(strings = {"lossless", "lossy"})
    void keepsUpWithNoise(String mode) {
        var core = core("mode=" + mode + " levels=3 max-width=1920 output-bytes=4");
        var format = Cores.format(core);
        var random = new Random(1);
        var noise = Pictures.draw(format, 1920, 400, (x, y, c) -> random.nextInt(256));
        var result = Trials.bench(core.trial(List.of(noise)), Target.VIRTEX4).run(JAVA);
        var in = core.component().in;
        double intake = (double) result.count(in) / result.lastCycle(in);
        System.out.printf(Locale.ROOT, "%s noise: %.4f samples per clock%n", mode, intake);
        assertThat(intake).isGreaterThan(0.98);
    }

    @ParameterizedTest
    @CsvSource({"VIRTEX4, mode=lossless", "CYCLONE2, mode=lossy"})
    void runsInGhdlAfterAResetInMidFrame(Target target, String mode) {
        var core = core(mode + " levels=3 max-width=20");
        var frames = List.of(Pictures.card(Cores.format(core), 19, 35), Pictures.noise(Cores.format(core), 3, 2));
        Trials.bench(core.trial(frames), target).stalling(0.2).resetAfter(800).verifyOn(JAVA, GHDL);
    }
}
