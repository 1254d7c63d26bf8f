package dev.weft.j2k;

import static dev.weft.sim.Engine.GHDL;
import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.Trials;
import dev.weft.dsl.Target;
import dev.weft.generators.Clip;
import dev.weft.generators.Input;
import dev.weft.generators.j2k.internal.catalogue.HtEncoderCore.Shot;
import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.j2k.Mode;
import dev.weft.models.j2k.Quantization;
import dev.weft.models.j2k.ht.HtEncoderModel;
import dev.weft.models.j2k.ht.HtRateModel;
import dev.weft.models.picture.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The HTJ2K encoder with a budget: its model before the judges, and the hardware against that. */
class HtRateTest {
    @TempDir
    Path temp;

    /** Each picture twice, with budgets from the least up to plenty, none, and too little. */
    private static List<Shot> shots(Quantization steps, int count, int maxWidth) {
        var random = new Random(count);
        var model = new HtRateModel(steps);
        List<Shot> shots = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            var picture = SeededPictures.picture(steps.dwt(), i + 1, maxWidth);
            int least = model.leastBytes(picture.width(), picture.height());
            int samples = picture.width() * picture.height() * picture.channels();
            int[] budgets = {
                least, least + 40, least + 60 + samples / 16, least + 60 + samples / 2, 1 << 23, 0, least - 1
            };
            shots.add(new Shot(picture, budgets[random.nextInt(4)]));
            shots.add(new Shot(picture, budgets[(i + 2) % budgets.length]));
        }
        return shots;
    }

    @ParameterizedTest
    @CsvSource({"LOSSY, 0", "LOSSY, 13", "LOSSLESS, 1", "LOSSLESS, 2"})
    void everyFileKeepsItsBudgetAndDecodesAsTheModelSays(Mode mode, int seed) throws IOException {
        var steps = Quantization.standard(SeededPictures.format(mode, seed));
        var model = new HtRateModel(steps);
        for (var shot : shots(steps, 7, 300)) {
            Picture picture = shot.picture();
            var frame = model.encode(picture, shot.bytes());
            byte[] file = frame.file();
            if (shot.bytes() > 0 && shot.bytes() < model.leastBytes(picture.width(), picture.height())) {
                assertThat(file).isEmpty();
                continue;
            }
            assertThat(file.length).isLessThanOrEqualTo(shot.bytes() == 0 ? Integer.MAX_VALUE : shot.bytes());
            if (frame.shed()) {
                assertThat(shot.bytes()).isPositive();
                assertThat(new OpenJpeg(temp).decompress(file).psnr(frame.picture()))
                        .isGreaterThan(48);
            } else {
                assertThat(file).isEqualTo(new HtEncoderModel(steps).encode(picture));
            }
        }
    }

    /** It refuses a block that has more planes than the header leaves it. */
    @ParameterizedTest
    @ValueSource(strings = {"LOSSY", "LOSSLESS"})
    void ffmpegDecodesTheLargestIndicesAtEveryCoarseness(Mode mode) throws IOException {
        var format = DwtFormat.of(mode, 8, 3, 3);
        var model = new HtRateModel(Quantization.standard(format));
        for (var subband : List.of(format.subbands().get(0), format.subbands().get(9))) {
            var picture = Pictures.worstFor(format, subband);
            for (int spare = 900; spare > 40; spare = spare * 2 / 3) {
                var frame = model.encode(picture, model.leastBytes(picture.width(), picture.height()) + spare);
                assertThat(new HtJudges(temp).ffmpeg(frame.file(), picture).psnr(frame.picture()))
                        .isGreaterThan(48);
            }
        }
    }

    @Test
    void aCutFromFlatToNoiseLeavesTheBottomItsMeanLevel() {
        var format = DwtFormat.of(Mode.LOSSY, 8, 1, 4);
        var model = new HtRateModel(Quantization.standard(format));
        var random = new Random(1);
        var flat = Pictures.draw(format, 200, 160, (x, y, c) -> 128);
        var noise = Pictures.draw(format, 200, 160, (x, y, c) -> random.nextInt(64));
        model.encode(flat, 2000);
        assertThat(model.encode(flat, 2000).coarseness()).isZero();
        var bottom = model.encode(noise, 2000).picture().crop(0, 144, 200, 16);
        assertThat(bottom.psnr(noise.crop(0, 144, 200, 16))).isGreaterThan(21);
    }

    @ParameterizedTest
    @CsvSource({
        "levels=3 components=3 max-width=600, 7, 0",
        "mode=lossless levels=4 sample-bits=12 max-width=40 output-bytes=4 framing=marks, 9, 0.4",
        "levels=5 sample-bits=16 base-step=3 max-width=70 storage=external, 4, 0.1"
    })
    void theHardwareGivesTheModelsFiles(String settings, int pictures, double stalls) {
        var core = HtEncoderTest.core("rate=controlled " + settings);
        int maxWidth = Integer.parseInt(core.settings().values().getOrDefault("max-width", ""));
        Trials.bench(core.trialOf(shots(core.quantization(), pictures, maxWidth)), Target.VIRTEX4)
                .stalling(stalls)
                .run(JAVA);
    }

    @Test
    void ffmpegPlaysEveryFrameOfASimulatedClip() throws IOException {
        var core = HtEncoderTest.core("rate=controlled mode=lossless levels=3 max-width=16");
        var frame = Input.of(Pictures.card(Cores.format(core), 16, 10));
        var run = core.process(Clip.of(List.of(frame, frame, frame)).withFrameBytes(200));
        Trials.bench(run, Target.GENERIC).run(JAVA);
        byte[] video = run.result().whole().file().apply("clip.j2c");
        assertThat(new HtJudges(temp).ffmpegVideo(video)).isEqualTo(3 * 16 * 10);
    }

    @Test
    void aFrameOfManyPacketsIsSteeredInSlices() {
        var core = HtEncoderTest.core("rate=controlled levels=3 components=3 max-width=8");
        var tall = Pictures.card(Cores.format(core), 8, 401);
        Trials.bench(core.trialOf(Shot.all(List.of(tall, tall), 3000)), Target.CYCLONE2)
                .run(JAVA);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "-1, 1"})
    void onlyABudgetBelowTheLeastRaisesTheError(int spare, int error) {
        var core = HtEncoderTest.core("rate=controlled mode=lossless levels=3 max-width=9");
        var picture = Pictures.noise(Cores.format(core), 9, 9);
        int least = new HtRateModel(core.quantization()).leastBytes(9, 9);
        var trial = core.trialOf(List.of(new Shot(picture, 0), new Shot(picture, least + spare)));
        var result = Trials.bench(trial, Target.GENERIC).linger(3000).run(JAVA);
        assertThat(result.value(core.component().error)).isEqualTo(error);
    }

    @ParameterizedTest
    @CsvSource({"VIRTEX4, mode=lossy", "CYCLONE2, mode=lossless"})
    void runsInGhdlAfterAResetInMidFrame(Target target, String mode) {
        var core = HtEncoderTest.core("rate=controlled levels=3 max-width=20 " + mode);
        var card = Pictures.card(Cores.format(core), 19, 12);
        Trials.bench(core.trialOf(Shot.all(List.of(card, card), 200)), target)
                .stalling(0.2)
                .resetAfter(800)
                .verifyOn(JAVA, GHDL);
    }
}
