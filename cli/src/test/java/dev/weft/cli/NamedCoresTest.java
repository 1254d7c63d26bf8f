package dev.weft.cli;

import static dev.weft.cli.Ran.weft;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.weft.cli.internal.output.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code generate --name}, by which several cores share one project. */
@Tag("extended")
final class NamedCoresTest {
    private static final Pattern UNIT = Pattern.compile("(?m)^(?:entity|package|configuration) (\\w+) is");

    @TempDir
    Path temp;

    private Path generate(String name, Object... arguments) throws IOException {
        Path folder = temp.resolve(name);
        weft(Stream.concat(Stream.of("generate", "--name", name, "-o", folder), Stream.of(arguments))
                        .toArray())
                .succeeds();
        for (var file : files(folder, "work")) {
            assertThat(file.getFileName().toString()).startsWith(name);
            assertThat(UNIT.matcher(Files.readString(file)).results().map(unit -> unit.group(1)))
                    .isNotEmpty()
                    .allMatch(unit -> unit.equals(name) || unit.startsWith(name + "_"));
        }
        return folder;
    }

    private static JsonNode manifest(Path folder) throws IOException {
        return Json.read(folder.resolve("manifest.json"));
    }

    private static List<Path> files(Path folder, String library) throws IOException {
        return manifest(folder)
                .get("files")
                .valueStream()
                .filter(file -> file.get("library").asText().equals(library))
                .map(file -> folder.resolve(file.get("path").asText()))
                .toList();
    }

    private String ghdl(Path folder, String verb, List<?> rest) throws IOException {
        List<Object> words = new ArrayList<>(List.of(verb, "--std=93", "--workdir=" + temp, "-P" + temp));
        words.addAll(rest);
        return Programs.run("ghdl", folder, words.toArray());
    }

    @Test
    void twoEncodersAndADecoderPassTheirBenchesFromOneLibrary() throws IOException {
        var cores = List.of(
                generate("decoder", "jpeg-decoder"),
                generate("left", "jpeg-encoder", "-p", "max-width=16", "-p", "quality=50"),
                generate("Right", "jpeg-encoder", "-p", "max-width=24", "-p", "quality=90", "-p", "sampling=gray"));
        List<Path> primitives = new ArrayList<>();
        for (Path core : cores) {
            for (Path file : files(core, "unisim")) {
                var earlier = primitives.stream().filter(other -> other.endsWith(file.getFileName()));
                earlier.findAny()
                        .ifPresentOrElse(
                                other -> assertThat(file).hasSameTextualContentAs(other), () -> primitives.add(file));
            }
        }
        ghdl(
                temp,
                "-a",
                Stream.concat(Stream.of("--work=unisim"), primitives.stream()).toList());
        for (Path core : cores) {
            assertThat(ghdl(temp, "-a", files(core, "work")))
                    .as("no unit replaces another")
                    .isEmpty();
        }
        for (Path core : cores) {
            String bench = manifest(core).get("top").asText() + "_tb";
            assertThat(ghdl(
                            core.resolve("tb"),
                            "--elab-run",
                            List.of(bench, "--assert-level=warning", "--max-stack-alloc=0")))
                    .isEqualToIgnoringNewLines("PASS");
        }
    }

    @Test
    void theProjectsAndTheDatasheetFollow() throws IOException {
        Path xilinx = generate("Scan", "zigzag");
        assertThat(manifest(xilinx).get("top").asText()).isEqualTo("Scan");
        assertThat(Tcl.run(xilinx.resolve("ise/Scan.tcl")).values("project", "set", "top", "rtl"))
                .containsExactly("Scan");
        assertThat(xilinx.resolve("README.md")).content().contains("## A second core", "zigzag --name Scan");
        assertThat(Programs.run("sh", temp, xilinx.resolve("tb/run.sh"))).contains("PASS");

        Path altera = generate("coder", "jpeg-encoder", "-p", "max-width=16", "--board", "de2");
        assertThat(manifest(altera).get("top").asText()).isEqualTo("coder_board");
        assertThat(altera.resolve("quartus/coder_board.qsf")).exists();
        var qsys = Tcl.run(altera.resolve("coder_hw.tcl"));
        assertThat(qsys.values("set_module_property", "NAME")).containsExactly("coder");
        assertThat(qsys.after("add_fileset_file"))
                .allMatch(call -> call.get(0).startsWith("coder") && Files.exists(altera.resolve(call.get(3))));
    }

    @Test
    void theHostKnowsANamedCoreByTheSameFingerprint() throws IOException {
        Path named = generate("scan", "zigzag", "--board", "de2");
        weft("generate", "zigzag", "--board", "de2", "-o", temp.resolve("plain"))
                .succeeds();
        String plain = Files.readString(temp.resolve("plain/rtl/zigzag_board_link_encoder.vhd"));
        assertThat(named.resolve("rtl/scan_board_link_encoder.vhd"))
                .content()
                .endsWith(plain.substring(plain.indexOf("library ieee")).replace("zigzag", "scan"));
    }

    @Test
    void aHarnessHoldsTheNamedCore() throws IOException {
        Path folder =
                generate("still", "jpeg-avalon", "-p", "max-width=8", "-p", "sampling=gray", "--target", "generic");
        assertThat(folder.resolve("tb/still_master.vhd")).content().contains("entity work.still\n");
        assertThat(Programs.run("sh", temp, folder.resolve("tb/run.sh"))).contains("PASS");
    }

    @Test
    void oneProgramHoldsTwoDrivers() throws IOException {
        Path small = generate("small_one", "jpeg-avalon", "-p", "max-width=16", "--target", "generic");
        Path wide = generate("wide_one", "jpeg-avalon", "-p", "max-width=32", "--target", "generic");
        Path both = Files.writeString(temp.resolve("both.c"), """
                #include "small_one.h"
                #include "wide_one.h"
                _Static_assert(SMALL_ONE_MAX_WIDTH == 16 && WIDE_ONE_MAX_WIDTH == 32, "each has its own");
                int both(small_one_job *a, wide_one_job *b) { return (int)small_one_encode(a) + (int)wide_one_encode(b); }
                """);
        Programs.run(
                "gcc",
                temp,
                "-Wall",
                "-Werror",
                "-shared",
                "-fPIC",
                "-I" + Tcl.STAND_INS.resolveSibling("hal"),
                "-I" + small.resolve("software"),
                "-I" + wide.resolve("software"),
                both,
                small.resolve("software/small_one.c"),
                wide.resolve("software/wide_one.c"));
    }

    @ParameterizedTest
    @CsvSource({
        "zigzag, '', a letter followed by",
        "zigzag, my-core, a letter followed by",
        "zigzag, ../up, a letter followed by",
        "zigzag, 2nd, a letter followed by",
        "zigzag, a__b, single underscores",
        "zigzag, Block, reserved word",
        "zigzag, module, Verilog",
        "zigzag, work, libraries",
        "zigzag, IN_DATA, a port",
        "zigzag, lcell, Quartus primitive",
        "zigzag, RAMB16, Xilinx primitive",
        "zigzag, aux, Windows",
        "zigzag, weft_bench, test benches",
        "zigzag, a_name_of_more_than_32_characters, over 32",
        "jpeg-avalon, system, C driver"
    })
    void aBadNameIsRefusedAndNothingIsWritten(String block, String name, String cause) {
        weft("generate", block, "--name", name, "-o", temp).isRefused("--name", cause);
        assertThat(temp).isEmptyDirectory();
    }
}
