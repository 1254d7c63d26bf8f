package dev.weft.encoder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.internal.tool.Tool;
import dev.weft.models.encoder.Sampling;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.PictureFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;

/** libjpeg-turbo's programs and ImageIO, which must have nothing to say about a file. */
record Judges(Path folder) {
    /** The picture that djpeg sees. ImageIO must also read the file. */
    Picture decode(byte[] file) throws IOException {
        assertThat(file).startsWith(0xFF, 0xD8).endsWith(0xFF, 0xD9);
        assertThat(imageIoWarnings(file)).isEmpty();
        Files.write(folder.resolve("in.jpg"), file);
        run("djpeg", List.of("-pnm", "-outfile", "out.pnm", "in.jpg"));
        return PictureFiles.read(folder.resolve("out.pnm"), notice -> {});
    }

    byte[] cjpeg(Picture picture, int quality, Sampling sampling) throws IOException {
        Files.write(folder.resolve("in.pnm"), PictureFiles.encode(picture, "in.pnm"));
        String shape =
                sampling == Sampling.GRAY ? "-grayscale" : "-sample " + sampling.across() + "x" + sampling.down();
        run(
                "cjpeg",
                List.of(("-baseline -quality " + quality + " " + shape + " -outfile out.jpg in.pnm").split(" ", -1)));
        return Files.readAllBytes(folder.resolve("out.jpg"));
    }

    private void run(String program, List<String> arguments) throws IOException {
        var outcome = Tool.named(program, "apt-get install libjpeg-turbo-progs")
                .run(folder, Duration.ofMinutes(2), arguments);
        assertThat(outcome.output()).as(program).isEmpty();
        assertThat(outcome.status()).as(program).isZero();
    }

    private static List<String> imageIoWarnings(byte[] file) throws IOException {
        List<String> warnings = new ArrayList<>();
        var reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        try (var in = ImageIO.createImageInputStream(new ByteArrayInputStream(file))) {
            reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
            reader.setInput(in);
            reader.read(0);
        } finally {
            reader.dispose();
        }
        return warnings;
    }
}
