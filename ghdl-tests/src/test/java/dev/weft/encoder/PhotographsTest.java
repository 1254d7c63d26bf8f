package dev.weft.encoder;

import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.weft.cli.Trials;
import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.dsl.Word;
import dev.weft.generators.encoder.EncoderCore.Frame;
import dev.weft.models.encoder.Sampling;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.PictureFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The hardware's files and pace on photographs, against {@code cjpeg -baseline}. It prints the rows of docs/results.md. */
@Tag("full")
class PhotographsTest {
    private static final Path FOLDER = Path.of(System.getProperty("weft.root"), "../shared/data/photos");

    @TempDir
    Path temp;

    static List<Arguments> settings() {
        List<Arguments> settings = new ArrayList<>();
        for (Sampling sampling : Sampling.values()) {
            IntStream.of(50, 75, 90, 100).forEach(quality -> settings.add(Arguments.of(sampling, quality, 1)));
            settings.add(Arguments.of(sampling, 100, 4));
        }
        return settings;
    }

    @ParameterizedTest
    @MethodSource("settings")
    void matchesCjpegAtAClockForEachSample(Sampling sampling, int quality, int bytes) throws IOException {
        var photographs = photographs();
        var core = Encoders.build(
                Target.CYCLONE2,
                "max-width=768 sampling=" + sampling + " quality=" + quality + " output-bytes=" + bytes);
        var design = Design.of(core.component(), Target.CYCLONE2);
        var judges = new Judges(temp);
        var decibels = new DoubleSummaryStatistics();
        var percents = new DoubleSummaryStatistics();
        var clocks = new DoubleSummaryStatistics();

        for (Picture photo : photographs) {
            // A frame's clocks are those that it adds to the frame before it, here its own top rows.
            var before = new Frame(photo.crop(0, 0, photo.width(), 32));
            List<Word> beats = new ArrayList<>();
            long alone =
                    Trials.bench(core.trial(List.of(before)), design).run(JAVA).cycles();
            long both = Trials.bench(core.trial(List.of(before, new Frame(photo))), design)
                    .observeWords(core.component().out, beats::add)
                    .run(JAVA)
                    .cycles();
            byte[] ours = Beats.split(beats, bytes).get(1);
            byte[] theirs = judges.cjpeg(photo, quality, sampling);

            Picture original = sampling == Sampling.GRAY ? photo.luma() : photo;
            decibels.accept(
                    judges.decode(ours).psnr(original) - judges.decode(theirs).psnr(original));
            percents.accept(100.0 * ours.length / theirs.length - 100);
            clocks.accept((double) (both - alone) / sampling.samples(photo.width(), photo.height()));
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %+.3f to %+.3f | %+.2f to %+.2f | %.3f to %.3f |%n",
                sampling,
                quality,
                bytes,
                decibels.getMin(),
                decibels.getMax(),
                percents.getMin(),
                percents.getMax(),
                clocks.getMin(),
                clocks.getMax());

        if (quality < 100) {
            assertThat(decibels.getMin()).as("dB over cjpeg").isGreaterThanOrEqualTo(-0.05);
            assertThat(percents.getMax()).as("percent larger").isLessThanOrEqualTo(1);
        }
        if (quality < 100 || bytes == 4) {
            assertThat(clocks.getMax()).as("clocks for each sample").isLessThanOrEqualTo(1.05);
        }
    }

    static List<Picture> photographs() throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "the photographs in ../shared/data are absent");
        try (var files = Files.list(FOLDER)) {
            var photos = files.filter(file -> file.toString().endsWith(".png"))
                    .sorted()
                    .map(file ->
                            PictureFiles.read(file, notice -> {}).withBits(8).rgb())
                    .toList();
            assertThat(photos).isNotEmpty();
            return photos;
        }
    }
}
