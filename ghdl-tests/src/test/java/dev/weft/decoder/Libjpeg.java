package dev.weft.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.models.picture.Picture;
import dev.weft.models.picture.PictureFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** cjpeg, djpeg and jpegtran as outside judges and as makers of files. They come from Debian's libjpeg-turbo-progs. */
record Libjpeg(Path folder) {
    /** The options are written as on a command line. */
    byte[] cjpeg(Picture picture, String options) {
        return run("cjpeg " + options + " input > output", PictureFiles.encode(picture, ".pnm"));
    }

    /** The most exact picture that libjpeg has, with chroma replicated. */
    Picture djpeg(byte[] file) {
        // Status 2 is a warning, such as for stray bytes, after which the output is whole.
        run("djpeg -dct float -nosmooth -pnm input > output || [ $? = 2 ]", file);
        return PictureFiles.read(folder.resolve("output"), notice -> {});
    }

    /** Checks a decoder's picture against that, and gives the peak error. */
    int requireNear(Picture decoded, byte[] file) {
        Picture reference = djpeg(file);
        int peak = decoded.peakError(reference);
        assertThat(peak).isLessThanOrEqualTo(reference.channels() == 1 ? 1 : 3);
        return peak;
    }

    /** The same, unless libjpeg gives no picture to compare: it also refuses some tables that decode unambiguously. */
    void requireNearIfTaken(Picture decoded, byte[] file) {
        if (run("djpeg input > /dev/null; [ $? = 1 ] && : > output || echo taken > output", file).length > 0) {
            requireNear(decoded, file);
        }
    }

    /** Runs a shell command that reads the file "input" and writes "output". */
    byte[] run(String command, byte[] input) {
        try {
            Files.write(folder.resolve("input"), input);
            Process process = new ProcessBuilder("sh", "-c", command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            List<String> said = process.inputReader().lines().toList();
            assertThat(process.onExit().join().exitValue())
                    .as("%s: %s", command, said)
                    .isZero();
            return Files.readAllBytes(folder.resolve("output"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
