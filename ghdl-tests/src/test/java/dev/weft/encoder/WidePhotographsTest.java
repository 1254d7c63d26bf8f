package dev.weft.encoder;

import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.Trials;
import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.generators.encoder.EncoderCore;
import dev.weft.generators.encoder.EncoderCore.Frame;
import dev.weft.models.encoder.Sampling;
import dev.weft.models.picture.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The pace and the files of the encoders that take a word in every clock. It prints the rows of docs/results.md. */
@Tag("full")
class WidePhotographsTest {
    private static final int NARROWEST = 384;

    static List<Arguments> paces() {
        List<Arguments> paces = new ArrayList<>();
        for (int pixels : List.of(1, 2, 4, 8)) {
            List.of(Sampling.values()).forEach(sampling -> paces.add(Arguments.of(pixels, sampling)));
        }
        return paces;
    }

    @ParameterizedTest
    @MethodSource("paces")
    void takesAWordInEveryClock(int pixels, Sampling sampling) throws IOException {
        var photographs = PhotographsTest.photographs().stream()
                .filter(photo -> photo.width() >= NARROWEST)
                .toList();
        var noise = List.of(Encoders.noise(768, 256, new Random(1)));
        double busy = slowest(core(pixels, sampling, 90), photographs);
        var finest = core(pixels, sampling, 100);
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.3f | %.2f | %.2f |%n",
                pixels,
                sampling,
                busy,
                slowest(finest, photographs),
                slowest(finest, noise));
        assertThat(busy).as("clocks for each word").isLessThanOrEqualTo(1.03);
    }

    /** Eight lanes have another DCT. The runs above show that the hardware gives the model's bytes. */
    @ParameterizedTest
    @EnumSource
    void matchesCjpeg(Sampling sampling, @TempDir Path folder) throws IOException {
        var judges = new Judges(folder);
        var decibels = new DoubleSummaryStatistics();
        var percents = new DoubleSummaryStatistics();
        for (int quality : List.of(50, 75, 90)) {
            var core = core(2, sampling, quality);
            for (Picture photo : PhotographsTest.photographs()) {
                Picture original = sampling == Sampling.GRAY ? photo.luma() : photo;
                byte[] ours = core.file(new Frame(photo));
                byte[] theirs = judges.cjpeg(photo, quality, sampling);
                decibels.accept(judges.decode(ours).psnr(original)
                        - judges.decode(theirs).psnr(original));
                percents.accept(100.0 * ours.length / theirs.length - 100);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%s: %+.3f to %+.3f dB, %+.2f to %+.2f %%%n",
                sampling,
                decibels.getMin(),
                decibels.getMax(),
                percents.getMin(),
                percents.getMax());
        assertThat(decibels.getMin()).as("dB over cjpeg").isGreaterThanOrEqualTo(-0.02);
        assertThat(percents.getMax()).as("percent larger").isLessThanOrEqualTo(1);
    }

    private static EncoderCore core(int pixels, Sampling sampling, int quality) {
        return Encoders.build(
                Target.GENERIC,
                "max-width=768 input=ycbcr pixels-per-clock=%s sampling=%s quality=%s"
                        .formatted(pixels, sampling, quality));
    }

    /** A frame's clocks are those that it adds between two others, here its own top rows, for each word with padding. */
    private static double slowest(EncoderCore core, List<Picture> pictures) {
        var design = Design.of(core.component(), Target.GENERIC);
        var sampling = core.format().sampling();
        double slowest = 0;
        for (Picture picture : pictures) {
            var rows = new Frame(picture.crop(0, 0, picture.width(), 32));
            long without = Trials.bench(core.trial(List.of(rows, rows)), design)
                    .run(JAVA)
                    .cycles();
            long with = Trials.bench(core.trial(List.of(rows, new Frame(picture), rows)), design)
                    .run(JAVA)
                    .cycles();
            double pixels =
                    64.0 * sampling.lumaBlocks() * sampling.columns(picture.width()) * sampling.rows(picture.height());
            slowest = Math.max(slowest, (with - without) * core.options().pixelsPerClock() / pixels);
        }
        return slowest;
    }
}
