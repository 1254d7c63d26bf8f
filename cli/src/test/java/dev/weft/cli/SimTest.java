package dev.weft.cli;

import static dev.weft.cli.Folders.snapshot;
import static dev.weft.cli.Ran.weft;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.internal.tool.Tool;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.PictureFiles;
import dev.weft.models.picture.TestCard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class SimTest {
    private static final Picture PICTURE =
            TestCard.draw(160, 120).crop(50, 40, 21, 13).luma();

    @TempDir
    Path temp;

    private Path in;

    @BeforeEach
    void savePicture() throws IOException {
        in = Files.write(temp.resolve("my photo.png"), PictureFiles.encode(PICTURE, "a.png"));
    }

    @Test
    void bothEnginesGiveThePictureInTheSameCycles() throws IOException {
        long[] cycles = new long[2];
        var engines = List.of("java", "ghdl");
        for (String engine : engines) {
            Path out = temp.resolve(engine + " out.bmp");
            Path wave = temp.resolve(engine + " wave.vcd");
            var report = weft(
                            "sim",
                            "dct2d",
                            "--in",
                            in,
                            "--out",
                            out,
                            "--wave",
                            wave,
                            "--engine",
                            engine,
                            "--stall",
                            0.3,
                            "--json")
                    .succeeds()
                    .json();
            assertThat(report.get("match").asBoolean()).isTrue();
            assertThat(report.get("width").asInt()).isEqualTo(21);
            assertThat(report.get("psnr_db").asDouble()).isGreaterThan(50);
            assertThat(PictureFiles.read(out, notice -> {}).luma().peakError(PICTURE))
                    .isLessThanOrEqualTo(1);
            assertThat(wave).content().contains("$enddefinitions", "out_valid");
            cycles[engines.indexOf(engine)] = report.get("cycles").asLong();
        }
        assertThat(cycles[0]).isGreaterThan(6 * 64).isEqualTo(cycles[1]);
        assertThat(snapshot(temp)).as("the folder, the input and four outputs").hasSize(6);
    }

    @Test
    void noOutputReplacesTheInput() throws IOException {
        Path link = Files.createSymbolicLink(temp.resolve("link.png"), in);
        var before = snapshot(temp);
        for (Path same : List.of(in, link, temp.resolve("./my photo.png"))) {
            weft("sim", "dct2d", "--in", in, "--out", same).isRefused("would overwrite");
            weft("sim", "dct2d", "--in", in, "--wave", same).isRefused("would overwrite");
        }
        Path both = temp.resolve("both.png");
        weft("sim", "dct2d", "--in", in, "--out", both, "--wave", both).isRefused("would overwrite");
        assertThat(snapshot(temp)).isEqualTo(before);
    }

    @Test
    void badInputWritesNothing() throws IOException {
        Path empty = Files.createFile(temp.resolve("empty.png"));
        Path out = temp.resolve("out.png");
        var before = snapshot(temp);
        weft("sim", "dct2d", "--in", empty, "--out", out, "--json").isRefused("empty.png");
        weft("sim", "dct2d", "--in", temp.resolve("absent.png"), "--out", out).isRefused("absent.png");
        weft("sim", "dct2d", "--in", in, "--out", temp.resolve("out.xyz")).isRefused("out.xyz");
        weft("sim", "dct2d", "--in", in, "--out", temp.resolve("no/out.png")).isRefused("there is no folder");
        weft("sim", "dct2d", "--in", in, "--out", temp).isRefused("is a folder");
        weft("sim", "dct2d", "--in", in, "--stall", 1).isRefused("less than 1");
        assertThat(snapshot(temp)).isEqualTo(before);
    }

    @Test
    void withoutGhdlTheStatusIs3() throws IOException {
        var outcome = simWithGhdlAt(temp.resolve("absent"));
        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.output()).contains("apt-get install ghdl").doesNotContain("Exception");
    }

    @Test
    void aMismatchHasStatus1AndSavesNothing() throws IOException {
        // The real GHDL, on a bench whose first stimulus word has been changed.
        Path spoiler = Files.writeString(temp.resolve("spoiler"), """
                #!/bin/sh
                { echo 00; echo ff; tail -n +3 in.hex; } >spoilt && mv spoilt in.hex
                exec ghdl "$@"
                """);
        assertThat(spoiler.toFile().setExecutable(true)).isTrue();
        var outcome = simWithGhdlAt(spoiler);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.output()).contains("\"match\": false", "but should be", "seed 1");
        assertThat(temp.resolve("out.png")).doesNotExist();
    }

    private Tool.Outcome simWithGhdlAt(Path ghdl) throws IOException {
        return Tool.named("java", "")
                .with("WEFT_JAVA", ProcessHandle.current().info().command().orElseThrow())
                .with("CLASSPATH", System.getProperty("java.class.path"))
                .with("WEFT_GHDL", ghdl.toString())
                .run(
                        temp,
                        Duration.ofMinutes(5),
                        List.of(
                                Weft.class.getName(),
                                "sim",
                                "dct2d",
                                "--in=" + in,
                                "--out=out.png",
                                "--engine=ghdl",
                                "--json"));
    }
}
