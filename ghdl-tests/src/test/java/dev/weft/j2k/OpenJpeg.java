package dev.weft.j2k;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.internal.tool.Tool;
import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.j2k.Mode;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.PictureFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** OpenJPEG's programs as outside judges, which must have no complaint of a file. */
record OpenJpeg(Path folder) {
    Picture decompress(byte[] file) throws IOException {
        String name = file[0] == 0 ? "in.jp2" : "in.j2k";
        Files.write(folder.resolve(name), file);
        run("opj_decompress", "-i " + name + " -o out.pnm");
        return PictureFiles.read(folder.resolve("out.pnm"), notice -> {});
    }

    byte[] compress(Picture picture, DwtFormat format, int blockSize) throws IOException {
        return compress(
                picture,
                "-n %d -b %d,%d%s"
                        .formatted(
                                format.levels() + 1, blockSize, blockSize, format.mode() == Mode.LOSSY ? " -I" : ""));
    }

    /** An 8-bit picture's lossy file of about that size. */
    byte[] compressTo(Picture picture, int bytes) throws IOException {
        return compress(picture, "-I -r " + (double) picture.width() * picture.height() * picture.channels() / bytes);
    }

    private byte[] compress(Picture picture, String options) throws IOException {
        String name = picture.channels() == 1 ? "in.pgm" : "in.ppm";
        Files.write(folder.resolve(name), PictureFiles.encode(picture, name));
        run("opj_compress", "-i " + name + " -o out.j2k " + options);
        return Files.readAllBytes(folder.resolve("out.j2k"));
    }

    private void run(String program, String arguments) throws IOException {
        var outcome = Tool.named(program, "apt-get install libopenjp2-tools")
                .run(folder, Duration.ofMinutes(2), List.of(arguments.split(" ", -1)));
        assertThat(outcome.output()).as(program).doesNotContain("WARNING", "ERROR");
        assertThat(outcome.status()).as(program).isZero();
    }
}
