package dev.weft.cli;

import static dev.weft.cli.Ran.weft;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.generators.Catalogue;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class CommandsTest {
    @Test
    void listsEveryBlockAndOneBlocksParameters() throws IOException {
        assertThat(weft("list", "--json").succeeds().json()).hasSameSizeAs(Catalogue.blocks());
        var parameters = weft("list", "dct2d", "--json").succeeds().json().at("/0/parameters");
        assertThat(parameters.findValuesAsText("name")).contains("arch", "sample-bits");
        assertThat(parameters.toString()).contains("\"default\":\"8\"", "\"min\":8,\"max\":12");
        assertThat(weft("list").succeeds().out()).contains("dct2d");
        assertThat(weft("list", "dct2d").succeeds().out()).contains("8..12");
    }

    @Test
    void accuracyPassesAtTheDefaultsAndMissesWithShortConstants() throws IOException {
        var report = weft("accuracy", "dct1d", "--json").succeeds().json();
        assertThat(report.get("pass").asBoolean()).isTrue();
        assertThat(report.get("measures")).isNotEmpty();

        var missed = weft("accuracy", "dct1d", "-p", "constant-bits=6");
        assertThat(missed.status()).as(missed.err()).isEqualTo(1);
        assertThat(missed.out()).contains("Limit", "MISS", "FAIL");
    }

    @Test
    void theDemoWritesVhdlAndAPictureAndCanRunAgain(@TempDir Path folder) {
        weft("demo", "-o", folder).succeeds();
        assertThat(weft("demo", "-o", folder).succeeds().out()).contains("equal the model's", "PSNR", folder + "/rtl");
        assertThat(folder).isDirectoryContaining("glob:**/testcard.jpg");
        assertThat(folder.resolve("rtl")).isNotEmptyDirectory();
    }

    @Test
    void misuseIsExplained() {
        weft().isRefused("Usage", "demo");
        weft("generat").isRefused("Did you mean", "generate");
        weft("sim", "dct2d", "--in", "testcard", "--engin", "ghdl").isRefused("--engine");
        assertThat(weft("sim", "--help").succeeds().out()).contains("--stall");
    }
}
