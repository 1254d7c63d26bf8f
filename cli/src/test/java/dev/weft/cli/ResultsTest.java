package dev.weft.cli;

import static dev.weft.cli.Folders.ROOT;
import static dev.weft.cli.Ran.weft;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.weft.cli.internal.synth.ResultRow;
import dev.weft.cli.internal.synth.ResultsPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ResultsTest {
    private static final String PAGE = """
            | `outside` |
            <!-- measured -->
            | Core | Cells |
            |---|---|
            | `transpose sample-bits=2` |
            | `transpose sample-bits=3` | 7 |
            <!-- /measured -->
            <!-- tools -->
            None yet.
            """;

    @TempDir
    Path temp;

    @Test
    void onlyMarkedLinesChange() {
        var page = new ResultsPage(PAGE);
        assertThat(page.rows())
                .containsExactly(
                        new ResultsPage.Row(4, "transpose sample-bits=2", false),
                        new ResultsPage.Row(5, "transpose sample-bits=3", true));
        page.set(page.rows().get(1), List.of("8", "9"));
        page.setTools(List.of("a 1", "b 2"));
        assertThat(page.text()).isEqualTo(PAGE.replace("| 7 |", "| 8 | 9 |").replace("None yet.", "`a 1`, `b 2`"));
    }

    @Test
    @Tag("full")
    void everyRowOfTheDocsCanBeBuilt() throws IOException {
        assertThat(new ResultsPage(Files.readString(ROOT.resolve("docs/results.md"))).rows())
                .allSatisfy(row -> assertThatNoException().isThrownBy(() -> new ResultRow(row.words())));
    }

    @Test
    void aMistakeIsFoundBeforeAnyRowIsMeasured() throws IOException {
        String text = PAGE.replace("sample-bits=3", "sample-bitz=3");
        Path page = Files.writeString(temp.resolve("page.md"), text);
        weft("results", page).isRefused("sample-bitz");
        weft("results", page, "lanes=8").isRefused("no row");
        assertThat(page).hasContent(text);
    }

    @Test
    @Tag("full")
    void fillsTheMissingRowWithWhatSynthSays() throws IOException {
        Path page = Files.writeString(temp.resolve("page.md"), PAGE);
        weft("results", page, "--missing").succeeds();
        var area = weft("synth", "transpose", "-p", "sample-bits=2", "--flow", "xc4v", "--json")
                .json();
        assertThat(page)
                .content()
                .contains("=2` | " + area.get("cells") + " | " + area.get("luts") + " | ", "=3` | 7 |\n", "Yosys");
    }
}
