package dev.weft.j2k;

import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.Trials;
import dev.weft.dsl.Target;
import dev.weft.generators.j2k.internal.catalogue.HtEncoderCore;
import dev.weft.generators.j2k.internal.catalogue.HtEncoderCore.Shot;
import dev.weft.models.j2k.ht.HtRateModel;
import dev.weft.video.Clips;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rate control over a clip, against OpenJPEG's at each file's size. It prints the rows of docs/results.md. */
@Tag("full")
class HtRateClipTest {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 240;

    @TempDir
    Path temp;

    private final List<Clips.Shot> clip = Clips.of(WIDTH, HEIGHT, 8, 7);
    private final HtEncoderCore core = HtEncoderTest.core("rate=controlled components=3 max-width=" + WIDTH);

    @Test
    void theHardwareGivesTheModelsFiles() {
        var shots = Shot.all(clip.stream().map(Clips.Shot::picture).toList(), 4800);
        long cycles = Trials.bench(core.trialOf(shots), Target.GENERIC)
                .timeLimit(Duration.ofHours(1))
                .run(JAVA)
                .cycles();
        System.out.printf(Locale.ROOT, "%.2f clocks per sample%n", cycles / (3.0 * clip.size() * WIDTH * HEIGHT));
    }

    /** At the least of these budgets, the blocks' overhead alone puts the smoothest scene 2 dB behind. */
    @ParameterizedTest
    @CsvSource({"4800, 2.1", "9600, 2", "19200, 2"})
    void settlesByTheThirdFrameOfEachScene(int budget, double worstLoss) throws IOException {
        var model = new HtRateModel(core.quantization());
        var judge = new OpenJpeg(temp);
        var used = new DoubleSummaryStatistics();
        var losses = new DoubleSummaryStatistics();
        for (var shot : clip) {
            var picture = shot.picture();
            var frame = model.encode(picture, budget);
            int bytes = frame.file().length;
            assertThat(bytes).as(shot.scene()).isLessThanOrEqualTo(budget);
            double psnr = judge.decompress(frame.file()).psnr(picture);
            if (shot.age() >= 2 && frame.shed()) {
                used.accept(100.0 * bytes / budget);
                losses.accept(judge.decompress(judge.compressTo(picture, bytes)).psnr(picture) - psnr);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| %d | %.1f to %.1f | %.2f | %.2f |%n",
                budget,
                used.getMin(),
                used.getMax(),
                losses.getAverage(),
                losses.getMax());
        assertThat(used.getCount()).as("settled frames that are not flat").isEqualTo(66);
        assertThat(used.getMin()).isGreaterThanOrEqualTo(90);
        assertThat(losses.getMax()).isLessThanOrEqualTo(worstLoss);
    }
}
