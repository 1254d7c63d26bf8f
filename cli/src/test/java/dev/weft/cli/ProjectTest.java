package dev.weft.cli;

import static dev.weft.cli.Ran.weft;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.weft.cli.internal.output.Json;
import dev.weft.constraints.internal.device.Devices;
import dev.weft.constraints.internal.project.Placement;
import dev.weft.constraints.internal.project.QsysComponent;
import dev.weft.constraints.internal.toolchain.ToolChain;
import dev.weft.dsl.Bits;
import dev.weft.dsl.BlackBox;
import dev.weft.dsl.Component;
import dev.weft.dsl.Design;
import dev.weft.dsl.Language;
import dev.weft.dsl.Target;
import dev.weft.dsl.Type;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The ISE, Quartus and Qsys files of generated folders. */
@Tag("extended")
final class ProjectTest {
    private static final String GLOBAL = "set_global_assignment";
    private static final String INSTANCE = "set_instance_assignment";

    @TempDir
    Path folder;

    private JsonNode manifest;

    private Ran generate(Object... arguments) throws IOException {
        var ran = weft(Stream.concat(Stream.of("generate", "-o", folder), Stream.of(arguments))
                .toArray());
        manifest = ran.status() == 0 ? Json.read(folder.resolve("manifest.json")) : null;
        return ran;
    }

    private Path file(String vendor, String ending) {
        return folder.resolve(vendor).resolve(manifest.get("top").asText() + ending);
    }

    private static List<String> matches(Path file, String pattern, String result) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file))
                .results()
                .map(found -> found.group().replaceFirst(pattern, result))
                .toList();
    }

    /** The synthesizable files as a project names them. */
    private List<String> sources() {
        List<String> paths = new ArrayList<>();
        manifest.get("files").forEach(file -> {
            if (file.get("use").asText().equals("rtl")) {
                assertThat(folder.resolve(file.get("path").asText())).isRegularFile();
                paths.add("../" + file.get("path").asText());
            }
        });
        return paths;
    }

    private List<String> portBits() {
        List<String> bits = new ArrayList<>();
        for (var port : manifest.get("ports")) {
            boolean scalar = port.get("type").asText().equals("std_logic");
            IntStream.range(0, port.get("width").asInt())
                    .forEach(bit -> bits.add(port.get("name").asText() + (scalar ? "" : "[" + bit + "]")));
        }
        return bits;
    }

    private Tcl checkIse() throws IOException {
        var tcl = Tcl.run(file("ise", ".tcl"));
        var added = new ArrayList<>(sources());
        assertThat(matches(file("ise", ".prj"), "vhdl work \"(.*)\"", "$1")).isEqualTo(added);
        added.add(file("ise", ".ucf").getFileName().toString());
        assertThat(tcl.values("xfile", "add")).isEqualTo(added);
        assertThat(tcl.values("project", "set", "top", "rtl"))
                .containsExactly(manifest.get("top").asText());
        assertThat(tcl.values("project", "set", "Unused IOB Pins")).containsExactly("Float");
        assertThat(Stream.of("device", "package", "speed").flatMap(key -> tcl.values("project", "set", key).stream()))
                .containsExactly(manifest.get("device")
                        .asText()
                        .replaceFirst("-(\\d+)$", " -$1")
                        .split("(?<! )-| ", -1));
        return tcl;
    }

    private Tcl checkQuartus() throws IOException {
        var qsf = Tcl.run(file("quartus", ".qsf"));
        assertThat(qsf.values(GLOBAL, "-name", "VHDL_FILE")).isEqualTo(sources());
        assertThat(qsf.values(GLOBAL, "-name", "DEVICE"))
                .containsExactly(manifest.get("device").asText());
        assertThat(qsf.values(GLOBAL, "-name", "RESERVE_ALL_UNUSED_PINS")).containsExactly("AS INPUT TRI-STATED");
        Path sdc = folder.resolve("quartus")
                .resolve(qsf.values(GLOBAL, "-name", "SDC_FILE").get(0));
        assertThat(Tcl.run(sdc).values("create_clock", "-name")).containsExactly("clk");
        return qsf;
    }

    /** Its ports must be those of its top entity's VHDL, each in one interface. */
    private Tcl checkQsys() throws IOException {
        var tcl = Tcl.run(file("", "_hw.tcl"));
        var files = tcl.after("add_fileset_file");
        assertThat(files).allMatch(call -> Files.isRegularFile(folder.resolve(call.get(3))));
        var top = files.stream().filter(call -> call.contains("TOP_LEVEL_FILE")).toList();
        assertThat(top).hasSize(1);
        var declared = matches(
                folder.resolve(top.get(0).get(3)), "(\\w+) +: (in|out) +std_logic(?:_vector\\((\\d+))?", "$1 $2put $3");
        var ports = tcl.after("add_interface_port");
        assertThat(ports.stream()
                        .map(call -> call.get(1) + " " + call.get(3) + " " + (Integer.parseInt(call.get(4)) - 1)))
                .usingElementComparator(String.CASE_INSENSITIVE_ORDER)
                .containsExactlyInAnyOrderElementsOf(declared.stream()
                        .map(port -> port.endsWith(" ") ? port + 0 : port)
                        .toList());
        assertThat(ports.stream().map(call -> call.get(0) + " " + call.get(2))).doesNotHaveDuplicates();
        return tcl;
    }

    @ParameterizedTest
    @MethodSource("dev.weft.cli.BoardTest#blocks")
    void everyBlockHasWholeProjects(String block) throws IOException {
        generate(block).succeeds();
        assertThat(checkIse().values("process", "run")).containsExactly("Implement Design");
        assertThat(file("ise", ".ucf"))
                .content()
                .contains("PERIOD \"clk\" 10 ns")
                .doesNotContain("LOC");

        generate(block, "--target", "cyclone2").succeeds();
        var virtual = checkQuartus().values(INSTANCE, "-name", "VIRTUAL_PIN", "ON", "-to");
        assertThat(virtual)
                .isEqualTo(portBits().stream()
                        .skip(1)
                        .map(bit -> bit.replaceFirst("\\[\\d+]", "[*]"))
                        .distinct()
                        .toList());
        checkQsys();
    }

    /** The pins are those on which public projects for these boards agree: clock, reset, rx, tx and four LEDs. */
    @ParameterizedTest
    @CsvSource({
        "de2, EP2C35F672C6, N2 G26 C25 B25 AE22 AF22 W19 V18",
        "de2-70, EP2C70F896C6, AD15 T29 D21 E21 W27 W25 W23 Y27"
    })
    void eachPortHasItsPinOnAnAlteraBoard(String board, String part, String pins) throws IOException {
        generate("zigzag", "--board", board).succeeds();
        assertThat(manifest.get("device").asText()).isEqualTo(part);
        var qsf = checkQuartus();
        var placed = qsf.after("set_location_assignment");
        assertThat(placed.stream().map(call -> call.get(2))).isEqualTo(portBits());
        assertThat(portBits()).startsWith("clk", "reset_n", "uart_rx", "uart_tx", "led[0]");
        assertThat(placed.stream().map(call -> call.get(0).substring("PIN_".length())))
                .containsExactly(pins.split(" ", -1));
        assertThat(qsf.values(INSTANCE, "-name", "IO_STANDARD", "3.3-V LVTTL", "-to"))
                .isEqualTo(portBits());
        assertThat(Tcl.run(file("quartus", ".sdc")).after("create_clock"))
                .containsExactly(List.of("-name", "clk", "-period", "20.000", "clk"));
    }

    @Test
    void andOnTheMl401() throws IOException {
        generate("zigzag", "--board", "ML-401").succeeds();
        assertThat(checkIse().values("process", "run")).containsExactly("Generate Programming File");
        assertThat(portBits()).hasSize(8);
        assertThat(matches(file("ise", ".ucf"), "NET \"(.*)\" LOC = \"(.*)\" \\| IOSTANDARD = (.*);", "$1 $2 $3"))
                .containsExactly(
                        "clk AE14 LVCMOS33",
                        "reset_n D6 LVCMOS25 | PULLUP",
                        "uart_rx W2 LVCMOS33",
                        "uart_tx W1 LVCMOS33",
                        "led<0> G5 LVCMOS25",
                        "led<1> G6 LVCMOS25",
                        "led<2> A11 LVCMOS25",
                        "led<3> A12 LVCMOS25");
        assertThat(folder.resolve("ise/build.sh")).content().contains("UnusedPin:PullNone");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"[]|4", "[\"3\"]|5", "[3, 7, 9, 24, 25]|9"})
    void andOnAUsersBoardWithAnyNumberOfLeds(String leds, int bits, @TempDir Path home) throws IOException {
        Path board = Files.writeString(home.resolve("my $board's.json"), """
                {"format": 1, "name": "Mine\\nentity x is [exit] \u00e9", "device": "EP2C5T144C8", "clock_mhz": 48,
                 "io_standard": "2.5 V", "clock": 17, "reset": {"pin": 144, "active_low": false}, "uart_rx": 40,
                 "uart_tx": 41, "leds": %s}""".formatted(leds));
        generate("zigzag", "--board", board).succeeds();
        assertThat(portBits()).hasSize(bits).contains("reset");
        assertThat(checkQuartus().after("set_location_assignment").stream().map(call -> call.get(2)))
                .isEqualTo(portBits());
        assertThat(VhdlSubset.faults(Files.readString(file("rtl", ".vhd")), Target.CYCLONE2))
                .isEmpty();
    }

    @Test
    void theIseScriptCanRunAgainAndTellsOfFailure() throws IOException {
        generate("zigzag", "--device", "xc4vsx35-12", "--clock-mhz", 133.3).succeeds();
        assertThat(file("ise", ".ucf")).content().contains("PERIOD \"clk\" 7.501 ns");
        checkIse();
        Path script = file("ise", ".tcl");
        assertThat(Tcl.run(script).values("xfile", "add")).isEmpty();
        assertThat(Tcl.attempt(script, "late"))
                .matches(late -> late.status() == 1 && late.output().contains("misses its timing"));
        assertThat(Tcl.attempt(script, "broken"))
                .matches(bad -> bad.status() == 1 && bad.output().contains("could not build"));
    }

    @Test
    void oneLineGivesBothRoutesTheNewParser() throws IOException {
        generate("zigzag").succeeds();
        String[] option = {"project", "set", "Other XST Command Line Options"};
        assertThat(checkIse().after(option)).isEmpty();
        Files.writeString(file("ise", ".xst"), "-use_new_parser yes\r\n", StandardOpenOption.APPEND);
        assertThat(Tcl.run(file("ise", ".tcl")).values(option)).containsExactly("-use_new_parser yes");
    }

    @ParameterizedTest
    @CsvSource({"jpeg-encoder, in, 8, 3", "jpeg-decoder, out, 8, 7", "dct2d, out, 12, 1"})
    void aWordOfWholeBytesHasSymbolsOfEightBits(String block, String stream, String bits, String symbols)
            throws IOException {
        generate(block, "--target", "generic").succeeds();
        assertThat(checkQsys().after("set_interface_property", stream))
                .contains(
                        List.of("dataBitsPerSymbol", bits),
                        List.of("symbolsPerBeat", symbols),
                        List.of("firstSymbolInHighOrderBits", "true"));
    }

    @Test
    void theTwoDsp48sOfATileHaveOneCInput() throws IOException {
        generate("j2k-frontend", "-p", "storage=external", "-p", "max-width=512", "--device", "xc4vlx15")
                .isRefused("DSP48 tiles", "has 16", "multipliers=logic");
        // All but the first DSP48 of each sum add their neighbour's result, and not C.
        generate("dct2d", "-p", "lanes=8", "-p", "arch=matrix", "-p", "multipliers=dsp", "--device", "xc4vlx40")
                .succeeds();
        assertThat(manifest.get("multipliers").asInt())
                .isGreaterThan(Devices.find("xc4vlx40").tiles());
    }

    @Test
    void theAvalonSlaveAndTheStreamsHaveTheirRoles() throws IOException {
        generate("jpeg-avalon", "-p", "max-width=64", "--target", "cyclone2").succeeds();
        var slave = checkQsys();
        assertThat(slave.after("add_interface"))
                .contains(List.of("avs", "avalon", "end"), List.of("irq", "interrupt", "end"));
        assertThat(slave.values("set_interface_property", "avs", "readWaitTime"))
                .containsExactly("0");

        generate("jpeg-encoder", "-p", "max-width=64", "-p", "output-bytes=4", "--target", "cyclone2")
                .succeeds();
        var streams = checkQsys();
        assertThat(streams.after("add_interface"))
                .contains(List.of("in", "avalon_streaming", "end"), List.of("out", "avalon_streaming", "start"));
        assertThat(streams.after("add_interface_port", "out").stream().map(call -> call.get(1)))
                .containsExactlyInAnyOrder("data", "valid", "ready", "startofpacket", "endofpacket", "empty");
    }

    private static final class Own extends BlackBox {
        final Bits data = input(Type.bits(8));
        final Bits sum = output(Type.bits(8));

        Own(Path vhdl) {
            super("own");
            source(vhdl);
        }
    }

    /** A user's own VHDL, and more ports than any part has pins. */
    private static final class Awkward extends Component {
        final Bits wide = input(Type.bits(1000));

        Awkward(Path vhdl) {
            var own = instance(new Own(vhdl));
            own.data.assign(wide.slice(7, 0));
            output(own.sum).named("sum");
        }
    }

    @Test
    void usersNamesStayText(@TempDir Path home) throws IOException {
        String name = "it's $my [exit] {own; #.vhd";
        Path vhdl = Files.writeString(home.resolve(name), "entity own is end;\n");
        String summary = "\"[exit]\" $x \\ {";
        for (String part : List.of("xc4vlx25", "EP2C35")) {
            var device = Devices.find(part);
            var design = Design.of(new Awkward(vhdl), device.family().target());
            ToolChain.of(device.family())
                    .project(design, new Placement(device, Map.of("clk", 100.0), Map.of()))
                    .writeTo(folder);
            new QsysComponent(design, summary).writeTo(folder, Language.VHDL);
        }
        var ise = Tcl.run(folder.resolve("ise/awkward.tcl"));
        assertThat(ise.values("xfile", "add")).contains("../rtl/" + name);
        assertThat(ise.values("project", "set", "Add I/O Buffers")).containsExactly("false");
        assertThat(folder.resolve("ise/awkward.prj")).content().contains("\"../rtl/" + name + "\"");
        assertThat(Tcl.run(folder.resolve("quartus/awkward.qsf")).values(GLOBAL, "-name", "VHDL_FILE"))
                .contains("../rtl/" + name);
        var qsys = Tcl.run(folder.resolve("awkward_hw.tcl"));
        assertThat(qsys.values("add_fileset_file")).contains(name);
        assertThat(qsys.values("set_module_property", "DESCRIPTION")).containsExactly(summary);
    }

    @Test
    void whatCannotFitIsRefusedWithItsRemedy() throws IOException {
        generate("jpeg-encoder", "--device", "EP2C5")
                .isRefused("M4K block RAMs", "has 26", "reduce max-width", "larger part");
        generate("jpeg-encoder", "-p", "max-width=8192", "--board", "de2")
                .isRefused("has 105", "reduce max-width from 8192");
        generate("idct2d", "-p", "lanes=8", "-p", "arch=matrix", "-p", "multipliers=dsp", "--device", "xc4vlx15")
                .isRefused("DSP48s", "multipliers=logic");
        assertThat(folder).isEmptyDirectory();

        assertThat(generate(
                                "idct2d",
                                "-p",
                                "lanes=8",
                                "-p",
                                "arch=matrix",
                                "-p",
                                "multipliers=logic",
                                "--device",
                                "EP2C5")
                        .succeeds()
                        .err())
                .contains("may not fit", "has 4608");
        var large = generate("jpeg-encoder", "-p", "max-width=8192").succeeds();
        assertThat(large.err())
                .contains("so the project is for " + manifest.get("device").asText());
        assertThat(large.out()).contains("needs " + manifest.get("block_rams") + " of the");
    }

    @Test
    void badPlatformsWriteNothing() throws IOException {
        generate("zigzag", "--device", "xc4vlx26").isRefused("nearest", "xc4vlx25");
        generate("zigzag", "--board", "de3").isRefused("de2, de2-70");
        generate("zigzag", "--board", "de2", "--target", "virtex4").isRefused("Cyclone II", "--target cyclone2");
        generate("zigzag", "--board", "ml401", "--device", "EP2C35").isRefused("leave out --device");
        generate("zigzag", "--clock-mhz", "NaN").isRefused("1..1000");
        generate("zigzag", "--clock-mhz", 50, "--target", "generic").isRefused("no project");
        generate("zigzag", "--baud", 9600).isRefused("give --board");
        generate("zigzag", "--board", "de2", "--baud", 9_000_000).isRefused("cannot make");
        assertThat(folder).isEmptyDirectory();
    }
}
