package dev.weft.j2k;

import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.weft.cli.Trials;
import dev.weft.dsl.Target;
import dev.weft.generators.Catalogue;
import dev.weft.generators.Input;
import dev.weft.generators.Settings;
import dev.weft.generators.j2k.internal.catalogue.J2kCore;
import dev.weft.models.j2k.Codestream;
import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.j2k.DwtModel;
import dev.weft.models.j2k.Quantization;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.PictureFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalInt;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The front end's files of whole photographs beside OpenJPEG's. It prints the rows of the table in docs/results.md. */
@Tag("full")
class PhotographsTest {
    private static final Path FOLDER = Path.of(System.getProperty("weft.root"), "../shared/data/photos");

    /** @param intake samples per clock from the first pixel to the last, and {@code drain} the clocks after that */
    @SuppressWarnings("ArrayRecordComponent")
    private record Coded(DwtFormat format, byte[] file, double psnr, double intake, long drain) {}

    @TempDir
    Path temp;

    private static Coded code(Picture picture, String... settings) {
        var block = Catalogue.find("j2k-frontend");
        var input = Input.of(picture);
        var core = (J2kCore) block.build(block.adapt(Settings.of(block, settings), input), Target.VIRTEX4);
        var run = core.process(input);
        var result = Trials.bench(run, Target.VIRTEX4).run(JAVA);
        var outcome = run.result();
        long taken = result.lastCycle(run.trial().sent().get(0).port());
        return new Coded(
                Cores.format(core),
                outcome.file().apply("out.j2k"),
                outcome.figures().get("psnr_db").doubleValue(),
                (double) outcome.samples() / taken,
                result.lastCycle(run.trial().expected().port()) - taken);
    }

    /** From the model, which other tests hold the hardware to. */
    private static byte[] asInThePaper(Picture photo, DwtFormat format) {
        var paper = new Quantization(
                format, Quantization.standard(format).steps(), Quantization.Rule.BANKERS, OptionalInt.of(13));
        return Codestream.of(paper, paper.quantize(new DwtModel(format).transform(photo)), 64)
                .j2k();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "astronaut",
                "camera",
                "chelsea",
                "coins",
                "kodim01",
                "kodim05",
                "kodim19",
                "kodim23",
                "monkey_grey16"
            })
    void matchesOpenJpegAndKeepsUp(String name) throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "the photographs in ../shared/data are absent");
        var photo = PictureFiles.read(FOLDER.resolve(name + ".png"), notice -> {});
        var judge = new OpenJpeg(temp);

        var lossless = code(photo, "mode=lossless");
        int theirBytes = judge.compress(photo, lossless.format(), 64).length;
        assertThat(judge.decompress(lossless.file())).isEqualTo(photo);
        assertThat((double) lossless.file().length).isLessThanOrEqualTo(1.01 * theirBytes);

        var lossy = code(photo);
        byte[] theirs = judge.compress(photo, lossy.format(), 64);
        double psnr = judge.decompress(lossy.file()).psnr(photo);
        double theirPsnr = judge.decompress(theirs).psnr(photo);
        System.out.printf(
                Locale.ROOT,
                "| %s, %s | %,d / %,d | %,d / %,d | %.2f / %.2f | %.2f | %.3f | %,d |%n",
                name,
                photo,
                lossless.file().length,
                theirBytes,
                lossy.file().length,
                theirs.length,
                psnr,
                theirPsnr,
                judge.decompress(asInThePaper(photo, lossy.format())).psnr(photo),
                lossy.intake(),
                lossy.drain());
        assertThat(psnr).isGreaterThanOrEqualTo(theirPsnr - 0.3);
        // OpenJPEG's decoder scales high-pass samples by 3.3e-5 too little, which costs a 16-bit picture 3.4 dB.
        assertThat(lossy.psnr() - (photo.bits() == 16 ? 3.4 : 0))
                .as("what sim reports")
                .isCloseTo(psnr, within(0.2));
        assertThat(Math.min(lossy.intake(), lossless.intake())).isGreaterThanOrEqualTo(0.9);
    }
}
