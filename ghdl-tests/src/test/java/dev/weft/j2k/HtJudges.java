package dev.weft.j2k;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.internal.tool.Tool;
import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.PictureFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** FFmpeg and OpenJPH as outside judges of HTJ2K files. OpenJPEG's HT decoder is by OpenJPH's author; FFmpeg's is not. */
record HtJudges(Path folder) {
    /** Raw samples of FFmpeg's own format for that depth, so that it converts nothing. */
    Picture ffmpeg(byte[] file, Picture like) throws IOException {
        Files.write(folder.resolve("in.j2c"), file);
        String said = run("ffmpeg", "-y -v error -threads 1 -f j2k_pipe -c:v jpeg2000 -i in.j2c -f rawvideo out.raw");
        assertThat(said).as("ffmpeg").isEmpty();
        var raw = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out.raw"))).order(ByteOrder.LITTLE_ENDIAN);
        var picture = Picture.builder(like.width(), like.height(), like.channels(), like.bits());
        for (int i = 0; i < like.width() * like.height(); i++) {
            for (int channel = 0; channel < like.channels(); channel++) {
                int sample = like.bits() == 8 ? raw.get() & 0xFF : (raw.getShort() & 0xFFFF) >> (16 - like.bits());
                picture.set(i % like.width(), i / like.width(), channel, sample);
            }
        }
        assertThat(raw.remaining()).as("bytes beyond the picture").isZero();
        return picture.build();
    }

    /** The bytes of all the samples that FFmpeg finds in codestreams that follow each other. */
    long ffmpegVideo(byte[] file) throws IOException {
        Files.write(folder.resolve("in.j2c"), file);
        run("ffmpeg", "-y -v error -f j2k_pipe -i in.j2c -f rawvideo out.raw");
        return Files.size(folder.resolve("out.raw"));
    }

    Picture expand(byte[] file, Picture like) throws IOException {
        Files.write(folder.resolve("in.j2c"), file);
        run("ojph_expand", "-i in.j2c -o out" + extension(like));
        return PictureFiles.read(folder.resolve("out" + extension(like)), notice -> {});
    }

    /** OpenJPH's file with Weft's blocks and precincts. */
    byte[] compress(Picture picture, DwtFormat format, String quantisation) throws IOException {
        String name = "in" + extension(picture);
        Files.write(folder.resolve(name), PictureFiles.encode(picture, name));
        String precincts = IntStream.rangeClosed(0, format.levels())
                .mapToObj(resolution -> "{" + (resolution == 0 ? 256 : 512) + "," + (1 << resolution) + "}")
                .collect(Collectors.joining(","));
        run(
                "ojph_compress",
                "-i %s -o out.j2c %s -prog_order PCRL -num_decomps %d -block_size {256,%d} -precincts %s"
                        .formatted(name, quantisation, format.levels(), 1 << (format.levels() - 1), precincts));
        return Files.readAllBytes(folder.resolve("out.j2c"));
    }

    private static String extension(Picture picture) {
        return picture.channels() == 1 ? ".pgm" : ".ppm";
    }

    /** The PATH is not searched, since Debian 12's own programs are too old. */
    private String run(String program, String arguments) throws IOException {
        var outcome = Tool.named(program, "scripts/install-htj2k")
                .with("PATH", "")
                .orInCache()
                .run(folder, Duration.ofMinutes(2), List.of(arguments.split(" ", -1)));
        assertThat(outcome.status()).as(program + ": " + outcome.output()).isZero();
        return outcome.output();
    }
}
