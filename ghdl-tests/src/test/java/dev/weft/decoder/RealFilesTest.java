package dev.weft.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.weft.dsl.Target;
import dev.weft.models.decoder.DecodeError;
import dev.weft.models.decoder.Decoded;
import dev.weft.models.decoder.DecoderFormat;
import dev.weft.models.decoder.PixelOrder;
import dev.weft.models.picture.PictureFiles;
import dev.weft.sim.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as cameras and programs write them, and photographs, where the shared data is at hand. */
final class RealFilesTest {
    private static final Path DATA = Path.of(System.getProperty("weft.root", "."), "../shared/data");
    private static final int SMALL_BYTES = 2_200;

    private static final Map<String, DecodeError> REFUSALS = Map.of(
            "baseline, several scans", DecodeError.SEVERAL_SCANS,
            "baseline, four components", DecodeError.COMPONENTS,
            "baseline, height in DNL", DecodeError.DNL,
            "not baseline: 12-bit", DecodeError.PRECISION,
            "not baseline: progressive", DecodeError.PROGRESSIVE,
            "not baseline: lossless", DecodeError.LOSSLESS,
            "not baseline: JPEG-LS", DecodeError.LOSSLESS,
            "not baseline: arithmetic", DecodeError.ARITHMETIC);

    private final Map<Path, DecodeError> index = new LinkedHashMap<>();

    @TempDir
    Path folder;

    @BeforeEach
    void readIndex() throws IOException {
        assumeTrue(Files.isDirectory(DATA), "../shared/data is absent");
        for (String line : Files.readAllLines(DATA.resolve("jpeg/INDEX.tsv"))) {
            String[] cells = line.split("\t", -1);
            if (!cells[0].equals("file")) {
                index.put(DATA.resolve("jpeg").resolve(cells[0]), REFUSALS.getOrDefault(cells[2], DecodeError.NONE));
            }
        }
        assertThat(index).isNotEmpty();
    }

    @Test
    void modelIsNearLibjpegOrRefusesByName() throws IOException {
        Map<String, Integer> counts = new TreeMap<>();
        for (var entry : index.entrySet()) {
            byte[] file = Files.readAllBytes(entry.getKey());
            Decoded decoded = Decoders.model(file);
            assertThat(decoded.error()).as("%s", entry.getKey()).isEqualTo(entry.getValue());
            if (decoded.error() == DecodeError.NONE) {
                int peak = new Libjpeg(folder).requireNear(decoded.picture(), file);
                counts.merge((decoded.channels() == 1 ? "grey" : "colour") + " within " + peak, 1, Integer::sum);
            }
        }
        System.out.println(counts);
    }

    @Test
    void theAdvisedConversionGivesAFileThatIsTaken() throws IOException {
        for (var entry : index.entrySet()) {
            if (entry.getValue() != DecodeError.NONE) {
                String command =
                        "rm -f baseline.*; " + entry.getValue().conversion("input") + " && mv baseline.jpg output";
                byte[] converted = new Libjpeg(folder).run(command, Files.readAllBytes(entry.getKey()));
                assertThat(Decoders.model(converted).error())
                        .as("%s", entry.getKey())
                        .isEqualTo(DecodeError.NONE);
            }
        }
    }

    @Test
    void paddedFilesAreWholeWithAWarning() throws IOException {
        List<byte[]> files = new ArrayList<>();
        for (String name : List.of("no-eoi.jpg", "pad-before-eoi.jpg", "pad-before-rst.jpg")) {
            byte[] file = Files.readAllBytes(DATA.resolve("padded-jpeg").resolve(name));
            Decoded decoded = Decoders.model(file);
            assertThat(decoded.error()).as(name).isNotEqualTo(DecodeError.NONE);
            assertThat(decoded.isDamaged()).as(name).isFalse();
            new Libjpeg(folder).requireNear(decoded.picture(), file);
            files.add(file);
        }
        Decoders.run(files);
    }

    @Test
    void hardwareEqualsModelOnSmallFiles() throws IOException {
        Decoders.run(filesUpTo(SMALL_BYTES));
    }

    @Tag("full")
    @ParameterizedTest
    @EnumSource
    void hardwareEqualsModelOnAllFiles(PixelOrder order) throws IOException {
        for (int pace : Decoders.PACES) {
            Decoders.bench(new DecoderFormat(order, 1280), pace, Target.VIRTEX4, filesUpTo(Integer.MAX_VALUE))
                    .timeLimit(Duration.ofHours(1))
                    .run(Engine.JAVA);
        }
    }

    /** From the first byte in to the last pixel out, so the headers count. It prints the rows of docs/results.md. */
    @Tag("full")
    @ParameterizedTest
    @ValueSource(strings = {"-grayscale", "-sample 2x2", "-sample 2x1", "-sample 1x1"})
    void photographsTakeLittleOverAClockForEachSample(String sampling) throws IOException {
        var files = photographs("-quality 90 " + sampling);
        for (var format : List.of(DecoderFormat.MCU_ORDER, DecoderFormat.raster(768))) {
            var pace = files.stream()
                    .mapToDouble(file -> clocksPerSample(format, file))
                    .summaryStatistics();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.3f to %.3f |%n",
                    sampling,
                    format.order(),
                    pace.getMin(),
                    pace.getMax());
            assertThat(pace.getMax()).isBetween(1.0, 1.1);
        }
    }

    /** The photographs back to back, headers and padding counted. It prints the figures of docs/results.md. */
    @Tag("full")
    @ParameterizedTest
    @CsvSource({"1, 90, MCU, 1.05", "1, 90, RASTER, 1.05", "2, 75, MCU, 0.55", "2, 75, RASTER, 0.55"})
    void photographsKeepThePace(int pace, int quality, PixelOrder order, double limit) throws IOException {
        var files = photographs("-sample 2x2 -quality " + quality);
        long pixels = files.stream()
                .map(Decoders::model)
                .mapToLong(Decoded::wordCount)
                .sum();
        long cycles = Decoders.bench(new DecoderFormat(order, 768), pace, Target.GENERIC, files)
                .timeLimit(Duration.ofHours(1))
                .run(Engine.JAVA)
                .cycles();
        double clocks = (double) cycles / pixels;
        System.out.printf(Locale.ROOT, "| %s | %s | %s | %.3f |%n", pace, quality, order, clocks);
        assertThat(clocks).isBetween(1.0 / pace, limit);
    }

    private List<byte[]> photographs(String options) throws IOException {
        try (var listing = Files.list(DATA.resolve("photos"))) {
            return listing.filter(path -> path.toString().endsWith(".png"))
                    .map(path ->
                            PictureFiles.read(path, notice -> {}).withBits(8).rgb())
                    .map(photo -> new Libjpeg(folder).cjpeg(photo, options))
                    .toList();
        }
    }

    private static double clocksPerSample(DecoderFormat format, byte[] file) {
        long cycles = Decoders.bench(format, Target.GENERIC, List.of(file))
                .run(Engine.JAVA)
                .cycles();
        return (double) cycles / Decoders.model(file).samples();
    }

    private List<byte[]> filesUpTo(int bytes) throws IOException {
        List<byte[]> files = new ArrayList<>();
        for (Path path : index.keySet()) {
            if (Files.size(path) <= bytes) {
                files.add(Files.readAllBytes(path));
            }
        }
        return files;
    }
}
