package dev.weft.cli.internal.synth;

import dev.weft.models.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The text of docs/results.md. The page is its own list of what to measure: between the marks, each table row starts with
 * a block and its parameters in backticks, and {@link ResultRow} gives the other cells.
 */
public final class ResultsPage {
    /** A row of a marked table, and its line of the page. */
    public record Row(int line, String core, boolean measured) {
        public List<String> words() {
            return List.of(core.split("\\s+"));
        }
    }

    private static final String START = "<!-- measured -->";
    private static final String END = "<!-- /measured -->";
    private static final String TOOLS = "<!-- tools -->";
    private static final Pattern ROW = Pattern.compile("\\| *` *([^`|]+?) *` *\\|?(.*)");

    private final List<String> lines;

    public ResultsPage(String text) {
        lines = new ArrayList<>(text.lines().toList());
    }

    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        boolean inside = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            var row = ROW.matcher(line);
            if (line.equals(START) || line.equals(END)) {
                inside = line.equals(START);
            } else if (inside && row.matches()) {
                rows.add(new Row(i, row.group(1), !row.group(2).matches("[| ]*")));
            }
        }
        if (inside || rows.isEmpty()) {
            throw new BadInputException("the page has no table between the lines " + START + " and " + END);
        }
        return rows;
    }

    public void set(Row row, List<String> cells) {
        lines.set(row.line(), "| `" + row.core() + "` | " + String.join(" | ", cells) + " |");
    }

    /** Rewrites the line after the tools' mark. */
    public void setTools(List<String> versions) {
        IntStream.range(1, lines.size())
                .filter(i -> lines.get(i - 1).strip().equals(TOOLS))
                .forEach(i -> lines.set(i, "`" + String.join("`, `", versions) + "`"));
    }

    public String text() {
        return String.join("\n", lines) + "\n";
    }
}
