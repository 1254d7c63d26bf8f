package dev.weft.cli;

import static dev.weft.cli.Ran.weft;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.internal.output.Json;
import dev.weft.dsl.Language;
import dev.weft.dsl.internal.tool.Tool;
import dev.weft.models.picture.PictureFiles;
import dev.weft.models.picture.TestCard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

/** A generated folder as a regression in someone's CI. */
final class RegressionTest {
    @TempDir
    Path temp;

    private Path folder() {
        return temp.resolve("core");
    }

    private Path picture(String name, int width, int height) throws IOException {
        return Files.write(temp.resolve(name), PictureFiles.encode(TestCard.draw(width, height), name));
    }

    private Tool.Outcome run(String cases) throws IOException {
        return Programs.attempt(Programs.tool("sh").with("WEFT_CASE", cases), temp, "core/tb/run.sh");
    }

    /** By each run's name, its failure's message, or nothing. */
    private Map<String, String> results() throws Exception {
        var report = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder().resolve("tb/results.xml").toFile());
        var cases = report.getElementsByTagName("testcase");
        Map<String, String> results = new LinkedHashMap<>();
        for (int i = 0; i < cases.getLength(); i++) {
            var each = (Element) cases.item(i);
            var failure = (Element) each.getElementsByTagName("failure").item(0);
            results.put(each.getAttribute("name"), failure == null ? "" : failure.getAttribute("message"));
        }
        var suite = (Element) report.getElementsByTagName("testsuite").item(0);
        assertThat(suite.getAttribute("tests")).isEqualTo("" + results.size());
        assertThat(suite.getAttribute("failures"))
                .isEqualTo("" + report.getElementsByTagName("failure").getLength());
        return results;
    }

    /** A user's own case: that of the picture, with other lines. */
    private void addCase(String name, UnaryOperator<List<String>> in, UnaryOperator<List<String>> out)
            throws IOException {
        Path from = folder().resolve("tb/cases/my_card.png");
        Path to = Files.createDirectories(folder().resolve("tb/cases").resolve(name));
        Files.write(to.resolve("in.hex"), in.apply(Files.readAllLines(from.resolve("in.hex"))));
        Files.write(to.resolve("out.hex"), out.apply(Files.readAllLines(from.resolve("out.hex"))));
    }

    private static UnaryOperator<List<String>> changing(int index, UnaryOperator<String> change) {
        return lines -> {
            lines.set(index, change.apply(lines.get(index)));
            return lines;
        };
    }

    @ParameterizedTest
    @EnumSource
    void picturesAreCasesAndAFailureNamesItsCaseAndWord(Language language) throws Exception {
        Path card = picture("my card.png", 16, 8);
        weft("generate", "zigzag", "--language", language, "--in", card, "--in", card, "-o", folder())
                .succeeds();
        assertThat(run("")).isEqualTo(new Tool.Outcome(0, "PASS\n"));
        assertThat(results().keySet())
                .containsExactlyInAnyOrder(
                        "self-test/steady",
                        "self-test/stalls",
                        "my_card.png/steady",
                        "my_card.png/stalls",
                        "my_card.png-2/steady",
                        "my_card.png-2/stalls");

        UnaryOperator<List<String>> same = lines -> lines;
        UnaryOperator<List<String>> oneBlock = lines -> lines.subList(0, 64);
        UnaryOperator<List<String>> fromWindows = lines -> lines.stream()
                .map(line -> line.toUpperCase(Locale.ROOT) + " \r\n\r")
                .toList();
        addCase("shorter", oneBlock, oneBlock);
        addCase("edited", fromWindows, fromWindows);
        addCase(
                "<a & \"b\">",
                same,
                changing(70, word -> word.substring(0, word.length() - 1) + (word.endsWith("0") ? "1" : "0")));
        addCase("too-few", same, oneBlock);
        addCase("too-many", oneBlock, same);
        addCase("no-number", changing(3, word -> "oops"), same);
        addCase("too-wide", same, changing(5, word -> "1" + word));
        Files.createDirectories(folder().resolve("tb/cases/empty"));

        var outcome = run("*/stalls");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.output()).contains("FAIL too-few/stalls: ").doesNotContain("PASS");
        var results = results();
        assertThat(results)
                .containsEntry("shorter/stalls", "")
                .containsEntry("edited/stalls", "")
                .containsEntry("self-test/stalls", "");
        assertThat(results.get("<a & \"b\">/stalls")).contains("word 70 of out", "but should be");
        assertThat(results.get("too-few/stalls")).contains("word 64 of out", "is one too many");
        assertThat(results.get("too-many/stalls")).contains("word 64 of out does not come");
        assertThat(results.get("no-number/stalls")).contains("word 3 of in.hex is not a hexadecimal number");
        assertThat(results.get("too-wide/stalls")).contains("word 5 of out.hex is not a hexadecimal number");
        assertThat(results.get("empty/stalls")).contains("there is no vector file");

        assertThat(run("misspelt").status()).isEqualTo(2);
        assertThat(folder().resolve("tb/results.xml")).doesNotExist();
    }

    @ParameterizedTest
    @EnumSource
    void aSteadyRunHasNoStalls(Language language) throws Exception {
        weft("generate", "zigzag", "--language", language, "--in", picture("my card.png", 64, 8), "-o", folder())
                .succeeds();
        addCase(
                "last",
                lines -> lines,
                changing(511, word -> word.substring(0, word.length() - 1) + (word.endsWith("0") ? "1" : "0")));
        run("last");
        var cycles = results().values().stream()
                .map(message -> Integer.parseInt(message.replaceAll(".*in cycle (\\d+).*", "$1")))
                .toList();
        assertThat(cycles.get(0)).isBetween(512, 512 + 80);
        assertThat(cycles.get(1)).isGreaterThan(512 + 160);
    }

    @Test
    void aBenchThatDoesNotCompileIsAFailureToo() throws Exception {
        weft("generate", "zigzag", "-o", folder()).succeeds();
        Files.writeString(folder().resolve("rtl/zigzag.vhd"), "entity <");
        assertThat(run("").status()).isEqualTo(1);
        assertThat(results()).containsOnlyKeys("build").doesNotContainValue("");
    }

    @Test
    void aCaseCoversTheConfiguredWidth() throws Exception {
        Object[] command = {
            "generate",
            "jpeg-encoder",
            "-p",
            "max-width=72",
            "-p",
            "sampling=gray",
            "-p",
            "input=gray",
            "--language",
            "verilog",
            "-o",
            folder()
        };
        weft(command).succeeds();
        // Above each pixel are the frame's width and height.
        assertThat(Files.readAllLines(folder().resolve("tb/cases/full-width/in.hex")))
                .hasSize(72 * 16)
                .allMatch(word -> word.startsWith("00100048"));
        assertThat(run("full-width").status()).isZero();
        assertThat(results()).containsOnlyKeys("full-width/steady", "full-width/stalls");
    }

    @Test
    void aCameraTakesPicturesToo() throws Exception {
        weft(
                        "generate",
                        "mjpeg-camera",
                        "-p",
                        "max-width=24",
                        "-p",
                        "input=gray",
                        "-p",
                        "rate=fixed",
                        "--language",
                        "verilog",
                        "--in",
                        picture("card.png", 9, 9),
                        "-o",
                        folder())
                .succeeds();

        assertThat(folder().resolve("tb/cases/full-width/out.hex")).isNotEmptyFile();
        assertThat(run("card.png/stalls")).isEqualTo(new Tool.Outcome(0, "PASS\n"));
    }

    @ParameterizedTest
    @EnumSource
    void oneSpellingGivesAWaveformInBothLanguages(Language language) throws IOException {
        weft("generate", "zigzag", "--language", language, "-o", folder()).succeeds();
        Path wave = temp.resolve("my wave.vcd");

        Programs.attempt(
                Programs.tool("sh").with("WEFT_CASE", "self-test/steady"), temp, "core/tb/run.sh", "--vcd=" + wave);

        assertThat(wave).content().contains("out_valid");
    }

    @Test
    void aBadPictureWritesNothing() throws IOException {
        weft("generate", "jpeg-encoder", "-p", "max-width=32", "--in", picture("wide.png", 33, 8), "-o", folder())
                .isRefused("max-width");
        weft("generate", "zigzag", "--in", temp.resolve("absent.png"), "-o", folder())
                .isRefused("absent.png");
        assertThat(folder()).doesNotExist();
    }

    @ParameterizedTest
    @EnumSource
    void theFuseSocCoreListsTheManifestsFilesInOrder(Language language) throws IOException {
        weft("generate", "dct2d", "--language", language, "-o", folder()).succeeds();
        List<String> wanted =
                new ArrayList<>(Json.read(folder().resolve("manifest.json")).findValuesAsText("path"));
        wanted.addAll(List.of("tb/in.hex", "tb/out.hex"));
        String core = Files.readString(folder().resolve("dct2d.core"));
        assertThat(Pattern.compile("- \"(.*?)\"").matcher(core).results().map(match -> match.group(1)))
                .isEqualTo(wanted);
        assertThat(core)
                .startsWith("CAPI=2:\n")
                .contains("filesets: [sim, rtl, tb, vectors]\n    toplevel: dct2d_tb\n");
    }
}
