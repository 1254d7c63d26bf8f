package dev.weft.cli;

import static dev.weft.cli.Ran.weft;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.internal.tool.Tool;
import dev.weft.models.picture.PictureFiles;
import dev.weft.models.picture.TestCard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The JPEG 2000 blocks through the commands. */
final class J2kTest {
    @TempDir
    Path temp;

    private Ran generate(String arguments, Object... more) {
        List<Object> all = new ArrayList<>(List.of((Object[]) ("generate " + arguments).split(" ", -1)));
        all.addAll(List.of(more));
        all.addAll(List.of("-o", temp.resolve("core")));
        return weft(all.toArray());
    }

    private void benchPasses(String cases) throws IOException {
        var bench = Tool.named("sh", "")
                .with("WEFT_CASE", cases)
                .run(temp, Duration.ofMinutes(10), List.of("core/tb/run.sh"));
        assertThat(bench.status()).as(bench.output()).isZero();
        assertThat(bench.output()).contains("PASS");
    }

    @Test
    void theBenchOfAnExternalBufferPassesAndQsysSeesItsMaster() throws IOException {
        generate("j2k-codeblock-buffer -p storage=external -p codeblock=16 --target cyclone2")
                .succeeds();
        benchPasses("self-test/stalls");
        assertThat(temp.resolve("core/j2k_codeblock_buffer_hw.tcl"))
                .content()
                .contains("add_interface avm avalon start", "avm avm_readdatavalid readdatavalid Input 1")
                .contains("in in_startofpacket startofpacket", "out out_endofpacket endofpacket");
        try (var files = Files.list(temp.resolve("core/rtl"))) {
            assertThat(files).noneMatch(file -> file.getFileName().toString().contains("memory"));
        }
    }

    @Tag("full")
    @Test
    void theBenchOfAnExternalEncoderPassesAndQsysSeesItsBursts() throws IOException {
        generate("j2k-encoder -p storage=external -p mode=lossless -p levels=3 --target cyclone2")
                .succeeds();
        benchPasses("self-test/stalls");
        assertThat(temp.resolve("core/j2k_encoder_hw.tcl"))
                .content()
                .contains("avm avm_burstcount burstcount Output 5");
        assertThat(temp.resolve("core/README.md")).content().contains("uses 137216 bytes from `memory_base`");
    }

    @Tag("full")
    @ParameterizedTest
    @ValueSource(strings = {"j2k-dwt", "j2k-quantizer", "j2k-codeblock-buffer", "j2k-frontend"})
    void eachBlockAtItsDefaultsFitsTheUsualPartAndPassesItsBench(String block) throws IOException {
        for (String target : List.of("virtex4", "cyclone2")) {
            assertThat(generate(block, "--target", target).succeeds().err()).doesNotContain("To fit");
            benchPasses("*");
        }
    }

    @Test
    void storageThatExceedsThePartIsRefusedAndTheRemedyFits() {
        String command = "j2k-codeblock-buffer -p max-width=1024 --target cyclone2 --device ep2c35";
        generate(command)
                .isRefused("M4K block RAMs", "has 105", "storage=external", "max-width from 1024", "codeblock from 64");
        assertThat(temp.resolve("core")).doesNotExist();
        generate(command, "-p", "storage=external").succeeds();
    }

    @ParameterizedTest
    @CsvSource({
        "j2k-quantizer -p base-step=100000, 'exponent would be -3, outside 0..31; give a smaller base step'",
        "j2k-quantizer -p base-step=8 -p rounding=bankers -p reciprocal-bits=2, leaves nothing of",
        "j2k-codeblock-buffer -p max-width=65535 -p components=3, set storage=external",
        "j2k-codeblock-buffer -p storage=external --board de2, set storage=on-chip"
    })
    void whatCannotBeBuiltIsRefused(String command, String phrase) {
        generate(command).isRefused(phrase);
    }

    @Test
    void aUsersStepsReachTheDatasheetUnlessOneIsOutOfRange() throws IOException {
        Path steps = Files.writeString(temp.resolve("steps.csv"), "LL1,9,36\nHL1,7,1024\nLH1,7,0\nHH1,6,2048\n");
        generate("j2k-quantizer -p levels=1 -p", "steps=" + steps).isRefused("line 4", "2048", "0..2047");
        Files.writeString(steps, Files.readString(steps).replace("2048", "2047"));
        assertThat(generate("j2k-quantizer -p levels=1 -p", "steps=" + steps)
                        .succeeds()
                        .err())
                .containsOnlyOnce("read 4 steps by name: LL1 exponent 9, mantissa 36");
        assertThat(temp.resolve("core/README.md")).content().contains("| HL1 | 7 | 1024 | 6.0000 |");
    }

    @Test
    void simFollowsThePictureAndWritesWhatTheNameSays() throws IOException {
        var picture = TestCard.draw(40, 30).luma().withBits(16);
        Path in = Files.write(temp.resolve("in.png"), PictureFiles.encode(picture, "in.png"));
        Path coded = temp.resolve("out.j2k");
        var report = weft("sim", "j2k-frontend", "-p", "mode=lossless", "--in", in, "--out", coded, "--json")
                .succeeds()
                .json();
        assertThat(report.at("/parameters/sample-bits").asInt()).isEqualTo(16);
        assertThat(report.get("input_cycles").asInt()).isEqualTo(40 * 30);
        assertThat(report.get("input_cycles").asLong()
                        + report.get("drain_cycles").asLong())
                .isEqualTo(report.get("cycles").asLong());
        assertThat(Files.readAllBytes(coded))
                .startsWith(0xFF, 0x4F)
                .hasSize(report.get("bytes").asInt());

        weft("sim", "j2k-frontend", "-p", "mode=lossless", "--in", in, "--out", temp.resolve("out.png"))
                .succeeds();
        assertThat(PictureFiles.read(temp.resolve("out.png"), notice -> {})).isEqualTo(picture);
        weft("sim", "j2k-dwt", "-p", "max-width=39", "--in", in).isRefused("max-width=40");
    }
}
