package dev.weft.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.models.picture.Picture;
import dev.weft.models.picture.PictureFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** cjpeg and djpeg as outside judges. They come from Debian's libjpeg-turbo-progs. */
public final class Libjpeg {
    private Libjpeg() {}

    /** Compresses a picture into a new file in the folder. */
    public static Path cjpeg(Path folder, Picture picture, String... options) throws IOException {
        Path in = Files.write(folder.resolve("cjpeg-input.pnm"), PictureFiles.encode(picture, ".pnm"));
        return run("cjpeg", List.of(options), in, Files.createTempFile(folder, "cjpeg", ".jpg"));
    }

    public static Picture djpeg(Path folder, Path jpeg) throws IOException {
        return PictureFiles.read(run("djpeg", List.of("-pnm"), jpeg, folder.resolve("djpeg.pnm")), notice -> {});
    }

    private static Path run(String program, List<String> options, Path in, Path out) throws IOException {
        List<String> command = new ArrayList<>(List.of(program, "-outfile", out.toString()));
        command.addAll(options);
        command.add(in.toString());
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> said = process.inputReader().lines().toList();
        // Status 2 is a warning, after which the output is whole.
        assertThat(process.onExit().join().exitValue())
                .as("%s: %s", command, said)
                .isIn(0, 2);
        return out;
    }
}
