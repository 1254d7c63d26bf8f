package dev.weft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.cli.internal.output.OutputFile;
import dev.weft.cli.internal.output.Terminal;
import dev.weft.cli.internal.synth.ResultRow;
import dev.weft.cli.internal.synth.ResultsPage;
import dev.weft.constraints.internal.flow.Ice40;
import dev.weft.models.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** For Weft's own docs, through scripts/results. */
@Command(name = "results", hidden = true, description = "Measures the rows of a page's marked tables again.")
final class ResultsCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "PAGE", description = "The Markdown file to rewrite.")
    private Path file = Path.of("");

    @Parameters(index = "1..*", paramLabel = "WORD", description = "Only rows with all these words, such as lanes=8.")
    private List<String> words = new ArrayList<>();

    @Option(names = "--missing", description = "Only rows that have no figures yet.")
    private boolean missing;

    @Override
    boolean run(Terminal terminal) throws IOException {
        var output = new OutputFile("the page", file, List.of());
        // Every core is built first, so that a mistake in the last row does not wait for an hour.
        Map<String, ResultRow> chosen = new LinkedHashMap<>();
        var matching = read().rows().stream()
                .filter(row -> row.words().containsAll(words))
                .toList();
        if (matching.isEmpty()) {
            throw new BadInputException("no row of " + file + " has all of: " + String.join(" ", words));
        }
        matching.stream()
                .filter(row -> !(missing && row.measured()))
                .forEach(row -> chosen.put(row.core(), new ResultRow(row.words())));
        var tools = Ice40.tools();
        for (var entry : chosen.entrySet()) {
            var cells = entry.getValue().measure(terminal::notice);
            // Read afresh and saved at once: a long run loses neither its rows nor edits that were made meanwhile.
            var page = read();
            page.rows().stream()
                    .filter(row -> row.core().equals(entry.getKey()))
                    .forEach(row -> page.set(row, cells));
            page.setTools(tools);
            output.write(page.text().getBytes(UTF_8));
            terminal.print(entry.getKey() + ": " + String.join(" | ", cells));
        }
        return true;
    }

    private ResultsPage read() throws IOException {
        return new ResultsPage(Files.readString(file));
    }
}
