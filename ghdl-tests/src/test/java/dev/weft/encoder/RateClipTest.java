package dev.weft.encoder;

import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.Trials;
import dev.weft.dsl.Target;
import dev.weft.dsl.Word;
import dev.weft.generators.encoder.EncoderCore.Frame;
import dev.weft.models.encoder.Sampling;
import dev.weft.models.picture.Picture;
import dev.weft.video.Clips;
import dev.weft.video.Clips.Shot;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The hardware's rate control over a clip, against the best quality of cjpeg's that fits. It prints the rows of docs/results.md. */
@Tag("full")
class RateClipTest {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 240;

    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource({"1, 4800", "1, 9600", "1, 19200", "1, 28800", "4, 9600"})
    void settlesByTheThirdFrameOfEachScene(int pixels, int budget) throws IOException {
        assertThat(leastGain(pixels, budget)).isGreaterThanOrEqualTo(-0.3);
    }

    /** At 4 bits a pixel each per cent of the budget that is kept for surprises costs 0.2 dB. */
    @Test
    void losesALittleMoreAroundQuality96() throws IOException {
        assertThat(leastGain(1, 38_400)).isGreaterThanOrEqualTo(-0.4);
    }

    /** In dB over cjpeg, from each scene's third frame. Every file must keep the budget, and those frames must use it. */
    private double leastGain(int pixels, int budget) throws IOException {
        var clip = Clips.of(WIDTH, HEIGHT, 8, 7);
        var core = Encoders.build(Target.GENERIC, "rate=controlled max-width=" + WIDTH + " pixels-per-clock=" + pixels);
        var dut = core.component();
        var trial = core.trial(
                clip.stream().map(shot -> new Frame(shot.picture(), 0, budget)).toList());
        List<Word> beats = new ArrayList<>();
        long cycles = Trials.bench(trial, Target.GENERIC)
                .observeWords(dut.out, beats::add)
                .timeLimit(Duration.ofHours(1))
                .run(JAVA)
                .cycles();
        var files = Beats.split(beats, core.options().outputBytes());
        var ends = beats.stream().filter(beat -> beat.isSet("last")).toList();
        assertThat(files).hasSameSizeAs(clip);

        var judges = new Judges(temp);
        var used = new DoubleSummaryStatistics();
        var cuts = new DoubleSummaryStatistics();
        var gains = new DoubleSummaryStatistics();
        for (int i = 0; i < clip.size(); i++) {
            Shot shot = clip.get(i);
            assertThat(files.get(i).length).as(shot.scene()).isLessThanOrEqualTo(budget);
            double psnr = judges.decode(files.get(i)).psnr(shot.picture());
            double best =
                    judges.decode(bestThatFits(judges, shot.picture(), budget)).psnr(shot.picture());
            if (shot.age() == 0 && !Set.of("flat", "black").contains(shot.scene())) {
                cuts.accept(psnr - best);
            } else if (shot.age() >= 2) {
                gains.accept(psnr == best ? 0 : psnr - best);
                if (ends.get(i).get("out_quality") < 100) {
                    used.accept(100.0 * files.get(i).length / budget);
                }
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| %d | %d | %.1f to %.1f | %+.2f to %+.2f, mean %+.2f | %+.1f, mean %+.1f | %d | %.2f |%n",
                pixels,
                budget,
                used.getMin(),
                used.getMax(),
                gains.getMin(),
                gains.getMax(),
                gains.getAverage(),
                cuts.getMin(),
                cuts.getAverage(),
                ends.stream().filter(end -> end.isSet("out_truncated")).count(),
                (double) cycles * pixels / (clip.size() * WIDTH * HEIGHT));
        assertThat(used.getMin()).isGreaterThanOrEqualTo(90);
        return gains.getMin();
    }

    private static byte[] bestThatFits(Judges judges, Picture picture, int budget) throws IOException {
        int fits = 1;
        for (int step = 64; step > 0; step /= 2) {
            if (fits + step <= 100 && judges.cjpeg(picture, fits + step, Sampling.YUV420).length <= budget) {
                fits += step;
            }
        }
        return judges.cjpeg(picture, fits, Sampling.YUV420);
    }
}
