package dev.weft.cli;

import static dev.weft.cli.Ran.weft;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.weft.dsl.internal.tool.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** build.sh, report, synth and sweep, with scripts that stand in for ISE's and Quartus's programs. */
@Tag("extended")
final class VendorToolsTest {
    @TempDir
    Path temp;

    private Path tools;

    @BeforeEach
    void install() throws IOException {
        tools = Files.createDirectory(temp.resolve("Program $Files"));
        for (String name : List.of("xst", "ngdbuild", "map", "par", "trce", "bitgen", "quartus_sh")) {
            Path program = Files.copy(Tcl.STAND_INS.resolve("stand-in.sh"), tools.resolve(name));
            assertThat(program.toFile().setExecutable(true)).isTrue();
        }
        mood("fine");
    }

    private void mood(String mood) throws IOException {
        Files.writeString(tools.resolve("mood"), mood);
    }

    private Tool.Outcome build(Path script, Path programs) throws IOException {
        var shell = Programs.tool("sh")
                .with("WEFT_XST", programs.resolve("xst").toString())
                .with("WEFT_QUARTUS_SH", programs.resolve("quartus_sh").toString());
        return Programs.attempt(shell, temp, script);
    }

    private Ran withTools(String words) throws Exception {
        var environment = Map.of("WEFT_XST", tools.resolve("xst"), "WEFT_QUARTUS_SH", tools.resolve("quartus_sh"));
        return Child.weft(temp, environment, (Object[]) words.split(" ", -1));
    }

    private static void hasTheFigures(JsonNode report, boolean met) {
        assertThat(Stream.of("luts", "ffs", "multipliers", "mhz")
                        .map(key -> report.get(key).asInt()))
                .containsExactly(1234, 900, 8, 125);
        assertThat(report.get("timing_met").toString()).isEqualTo("" + met);
    }

    @ParameterizedTest
    @CsvSource({"ml401, ise, xst ngdbuild map par trce bitgen", "de2-70, quartus, quartus_sh"})
    void theScriptBuildsAndReportReadsTheResult(String board, String vendor, String programs) throws IOException {
        Path folder = temp.resolve("it's $mine");
        weft("generate", "zigzag", "--board", board, "-o", folder).succeeds();
        weft("report", folder).isRefused("holds no reports");
        Path script = folder.resolve(vendor).resolve("build.sh");
        assertThat(script).isExecutable();

        assertThat(build(script, tools)).isEqualTo(new Tool.Outcome(0, ""));
        assertThat(Files.readAllLines(tools.resolve("calls")).stream().map(call -> call.split(" ", 2)[0]))
                .containsExactly(programs.split(" ", -1));
        hasTheFigures(weft("report", folder, "--json").succeeds().json(), true);

        mood("late");
        assertThat(build(script, tools))
                .matches(late -> late.status() == 1 && late.output().contains("misses its timing"));
        assertThat(weft("report", folder))
                .matches(late -> late.status() == 1 && late.out().contains("MISSED"));

        mood(programs.split(" ", 2)[0]);
        assertThat(build(script, tools).status()).isEqualTo(1);
        weft("report", folder).isRefused("holds no reports");

        assertThat(build(script, temp))
                .matches(absent -> absent.status() == 3 && absent.output().contains("set WEFT_"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ise", "quartus"})
    void synthRunsTheToolsAndMissedTimingFails(String flow) throws Exception {
        String command = "synth zigzag --json --keep kept --flow " + flow;
        hasTheFigures(withTools(command).succeeds().json(), true);

        mood("late");
        var late = withTools(command);
        assertThat(late.status()).as(late.err()).isEqualTo(1);
        hasTheFigures(late.json(), false);
    }

    @Test
    void aToolThatFailsOrIsAbsentGivesNoFigures() throws Exception {
        mood("par");
        assertThat(withTools("synth zigzag --flow ise"))
                .isEqualTo(new Ran(1, "", "weft: par failed with status 2:\nERROR: par is in no mood\n"));

        for (String command : List.of("synth", "sweep -o results")) {
            var absent = Child.weft(temp, Map.of("WEFT_QUARTUS_SH", "absent"), (Object[])
                    (command + " zigzag --flow quartus").split(" ", -1));
            assertThat(absent.status()).isEqualTo(3);
            assertThat(absent.err()).contains("WEFT_QUARTUS_SH", "Quartus II 13.0sp1");
        }
        assertThat(temp.resolve("results")).doesNotExist();
    }

    @Test
    void aSweepTakesItsCostsFromTheToolsAndHoldsThemToAClock() throws Exception {
        mood("late");
        String command = "sweep zigzag --flow quartus --device EP2C35 --min-psnr 1 --json -o results";
        var cheapest = withTools(command).succeeds().json().get("cheapest");
        assertThat(Stream.of("cost", "ram_blocks", "mhz")
                        .map(key -> cheapest.get(key).asInt()))
                .containsExactly(1234 + 800 + 300, 3, 125);
        assertThat(cheapest.get("command").asText()).contains("--target cyclone2 --device EP2C35F672C8");

        var late = withTools(command + " --clock-mhz 150");
        assertThat(late.status()).isEqualTo(1);
        assertThat(late.json().at("/points/0/reason").asText()).contains("misses --clock-mhz", "-0.500");
    }

    @Test
    void aFlowRefusesTheOtherFamily() {
        weft("synth", "zigzag", "--flow", "ise", "--board", "de2").isRefused("builds for Virtex-4");
        weft("sweep", "zigzag", "--flow", "quartus", "--device", "xc4vlx25", "-o", temp)
                .isRefused("builds for Cyclone II");
        weft("sweep", "zigzag", "--clock-mhz", 100, "-o", temp).isRefused("add --flow ise or quartus");
        weft("report", temp.resolve("absent")).isRefused("no such file");
    }
}
