package dev.weft.encoder;

import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.weft.cli.Trials;
import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.generators.encoder.EncoderCore;
import dev.weft.generators.encoder.EncoderCore.Shot;
import dev.weft.models.encoder.Sampling;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.PictureFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The hardware's files and pace on photographs, against {@code cjpeg -baseline}. It prints a line for each file. */
@Tag("full")
class PhotographsTest {
    private static final Path FOLDER = Path.of(System.getProperty("weft.root"), "../shared/data/photos");
    private static final List<Integer> QUALITIES = List.of(50, 75, 90, 100);

    @TempDir
    Path temp;

    @ParameterizedTest
    @EnumSource(Sampling.class)
    void matchesCjpegAtAClockForEachSample(Sampling sampling) throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "the photographs in ../shared/data are absent");
        Map<String, Picture> photos = new TreeMap<>();
        try (var files = Files.newDirectoryStream(FOLDER, "*.png")) {
            files.forEach(file -> photos.put(
                    file.getFileName().toString(),
                    PictureFiles.read(file, notice -> {}).withBits(8).rgb()));
        }
        assertThat(photos).isNotEmpty();
        var softly = new SoftAssertions();
        for (int quality : QUALITIES) {
            for (int bytes : quality == 100 ? List.of(1, 4) : List.of(1)) {
                var core = Encoders.build(
                        Target.VIRTEX4,
                        "max-width=768 sampling=" + sampling + " quality=" + quality + " output-bytes=" + bytes);
                var design = Design.of(core.component(), Target.VIRTEX4);
                for (var photo : photos.entrySet()) {
                    var figures = measure(core, design, photo.getValue(), quality);
                    String name = "%s %s q%s x%s".formatted(photo.getKey(), sampling, quality, bytes);
                    System.out.printf(
                            Locale.ROOT,
                            "%s: %+.3f dB, %+.2f%% bytes, %.4f clocks%n",
                            name,
                            figures.decibels,
                            figures.percent,
                            figures.clocks);
                    if (quality < 100) {
                        softly.assertThat(figures.decibels).as(name).isGreaterThanOrEqualTo(-0.05);
                        softly.assertThat(figures.percent).as(name).isLessThanOrEqualTo(1);
                    }
                    if (quality < 100 || bytes == 4) {
                        softly.assertThat(figures.clocks).as(name).isLessThanOrEqualTo(1.05);
                    }
                }
            }
        }
        softly.assertAll();
    }

    /** PSNR and size over cjpeg's, and clocks per coded sample for two frames from first pixel to last byte. */
    private record Figures(double decibels, double percent, double clocks) {}

    private Figures measure(EncoderCore core, Design design, Picture photo, int quality) throws IOException {
        Sampling sampling = core.format().sampling();
        var words = LongStream.builder();
        var result = Trials.bench(core.trial(List.of(new Shot(photo), new Shot(photo))), design)
                .observe(core.component().out, words)
                .run(JAVA);
        byte[] ours = Beats.split(words.build().toArray(), core.options().outputBytes())
                .get(1);
        var judges = new Judges(temp);
        byte[] theirs = judges.cjpeg(photo, quality, sampling);
        Picture original = sampling == Sampling.GRAY ? photo.luma() : photo;
        return new Figures(
                judges.decode(ours).psnr(original) - judges.decode(theirs).psnr(original),
                100.0 * ours.length / theirs.length - 100,
                result.cycles() / (2.0 * sampling.samples(photo.width(), photo.height())));
    }
}
