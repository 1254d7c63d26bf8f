package dev.weft.j2k;

import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.Trials;
import dev.weft.dsl.Target;
import dev.weft.generators.j2k.internal.catalogue.HtEncoderCore.Shot;
import dev.weft.models.j2k.ht.HtRateModel;
import dev.weft.video.Clips;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The hardware's rate control over a clip, against OpenJPEG's at each file's size. It prints the rows of docs/results.md. */
@Tag("full")
class HtRateClipTest {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 240;

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(ints = {4800, 9600, 19200})
    void settlesByTheThirdFrameOfEachScene(int budget) throws IOException {
        var clip = Clips.of(WIDTH, HEIGHT, 8, 7);
        var pictures = clip.stream().map(Clips.Shot::picture).toList();
        var core = HtEncoderTest.core("rate=controlled components=3 max-width=" + WIDTH);
        // The run holds the hardware to the model's bytes.
        long cycles = Trials.bench(core.trialOf(Shot.all(pictures, budget)), Target.GENERIC)
                .timeLimit(Duration.ofHours(1))
                .run(JAVA)
                .cycles();

        var model = new HtRateModel(core.quantization());
        var judge = new OpenJpeg(temp);
        var used = new DoubleSummaryStatistics();
        var losses = new DoubleSummaryStatistics();
        for (int i = 0; i < clip.size(); i++) {
            var picture = pictures.get(i);
            var frame = model.encode(picture, budget);
            int bytes = frame.file().length;
            assertThat(bytes).as(clip.get(i).scene()).isLessThanOrEqualTo(budget);
            double psnr = judge.decompress(frame.file()).psnr(picture);
            if (clip.get(i).age() >= 2 && frame.shed()) {
                used.accept(100.0 * bytes / budget);
                losses.accept(judge.decompress(judge.compressTo(picture, bytes)).psnr(picture) - psnr);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| %d | %.1f to %.1f | %.2f to %.2f, mean %.2f | %.2f |%n",
                budget,
                used.getMin(),
                used.getMax(),
                losses.getMin(),
                losses.getMax(),
                losses.getAverage(),
                (double) cycles / (clip.size() * WIDTH * HEIGHT * 3));
        assertThat(used.getCount()).as("settled frames that are not flat").isEqualTo(66);
        assertThat(used.getMin()).isGreaterThanOrEqualTo(90);
        assertThat(losses.getMax()).isLessThanOrEqualTo(2);
    }
}
