package dev.weft.encoder;

import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.generators.encoder.PixelFormat;
import dev.weft.generators.encoder.internal.catalogue.EncoderCore;
import dev.weft.generators.encoder.internal.catalogue.EncoderCore.Shot;
import dev.weft.generators.internal.stage.BeatValues;
import dev.weft.models.encoder.Sampling;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.PictureFiles;
import dev.weft.sim.Simulation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The hardware's files and pace on photographs, against {@code cjpeg -baseline}. It prints a line for each file. */
@Tag("full")
class PhotographsTest {
    private static final Path FOLDER = Path.of(System.getProperty("weft.root"), "../shared/data/photos");

    /** A file, and the clocks since the last byte of the one before. */
    private record Coded(ByteArrayOutputStream file, long clocks) {}

    @TempDir
    Path temp;

    static List<Arguments> settings() {
        List<Arguments> settings = new ArrayList<>();
        for (Sampling sampling : List.of(Sampling.GRAY, Sampling.YUV420, Sampling.YUV422, Sampling.YUV444)) {
            settings.add(Arguments.of(sampling, 100, 4));
            IntStream.of(100, 90, 75, 50).forEach(quality -> settings.add(Arguments.of(sampling, quality, 1)));
        }
        return settings;
    }

    @ParameterizedTest
    @MethodSource("settings")
    void matchesCjpegAtAClockForEachSample(Sampling sampling, int quality, int bytes) throws IOException {
        String settings = "sampling=" + sampling + " quality=" + quality + " output-bytes=" + bytes;
        var core = Encoders.build(Target.CYCLONE2, settings + " max-width=768");
        var judges = new Judges(temp);
        var softly = new SoftAssertions();
        try (var sim = Simulation.of(Design.of(core.component(), Target.CYCLONE2), JAVA)) {
            for (Path path : photographs()) {
                Picture photo =
                        PictureFiles.read(path, notice -> {}).withBits(8).rgb();
                Picture original = sampling == Sampling.GRAY ? photo.luma() : photo;
                var coded = afterAnotherFrame(sim, core, photo);
                byte[] ours = coded.file.toByteArray();
                byte[] theirs = judges.cjpeg(photo, quality, sampling);

                double decibels = judges.decode(ours).psnr(original)
                        - judges.decode(theirs).psnr(original);
                double percent = 100.0 * ours.length / theirs.length - 100;
                double clocks = (double) coded.clocks / sampling.samples(photo.width(), photo.height());
                String name = path.getFileName() + " " + settings;
                System.out.printf(
                        Locale.ROOT, "%s: %+.3f dB, %+.2f%% bytes, %.4f clocks%n", name, decibels, percent, clocks);
                softly.assertThat(Arrays.mismatch(ours, core.file(new Shot(photo))))
                        .as(name)
                        .isEqualTo(-1);
                if (quality < 100) {
                    softly.assertThat(decibels).as(name).isGreaterThanOrEqualTo(-0.05);
                    softly.assertThat(percent).as(name).isLessThanOrEqualTo(1);
                }
                if (quality < 100 || bytes == 4) {
                    softly.assertThat(clocks).as(name).isLessThanOrEqualTo(1.05);
                }
            }
        }
        softly.assertAll();
    }

    private static List<Path> photographs() throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "the photographs in ../shared/data are absent");
        try (var files = Files.list(FOLDER)) {
            var photos = files.filter(file -> file.toString().endsWith(".png"))
                    .sorted()
                    .toList();
            assertThat(photos).isNotEmpty();
            return photos;
        }
    }

    /** Sends the photograph's top 32 rows as a frame, and all of it straight after. Neither side ever stalls. */
    private static Coded afterAnotherFrame(Simulation sim, EncoderCore core, Picture photo) {
        var dut = core.component();
        int width = photo.width();
        int before = 32 * width;
        int pixels = before + width * photo.height();
        sim.reset().poke(dut.out.ready, true).poke(dut.width, width);
        var file = new ByteArrayOutputStream();
        long start = -1;
        long limit = sim.cycle() + 20L * pixels;
        for (int sent = 0, offered = -1; sim.cycle() < limit; sim.step()) {
            if (offered != sent) {
                offered = sent;
                int at = sent < before ? sent : (sent - before) % (pixels - before);
                sim.poke(dut.in.valid, sent < pixels).poke(dut.height, sent < before ? 32 : photo.height());
                sim.poke(dut.in.data, PixelFormat.RGB.word(photo, at % width, at / width));
            }
            sent += sent < pixels && sim.peek(dut.in.ready) ? 1 : 0;
            if (sim.peek(dut.out.valid)) {
                var beat = dut.out.data;
                int size = core.options().outputBytes();
                BeatValues.append(
                        file, new long[] {sim.peek(beat.data()), size > 1 ? sim.peek(beat.empty()) : 0}, size);
                if (sim.peek(beat.last())) {
                    if (start >= 0) {
                        return new Coded(file, sim.cycle() - start);
                    }
                    start = sim.cycle();
                    file.reset();
                }
            }
        }
        throw new AssertionError("the encoder gave no second file");
    }
}
