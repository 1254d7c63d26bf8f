package dev.weft.cli.internal.results;

import dev.weft.models.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The text of docs/results.md. The page is its own list of what to measure: in a marked table, each row starts with a
 * block and its parameters in backticks, and each heading that names a {@link Figure} asks for it. Other cells are kept.
 */
public final class ResultsPage {
    /** A row of a marked table, with a cell for each heading, and its line of the page. */
    public record Row(int line, List<String> headings, List<String> cells) {
        public String core() {
            return cells.get(0).replace("`", "").strip();
        }

        public List<String> words() {
            return List.of(core().split("\\s+"));
        }

        /** What its table asks for. */
        public List<Figure> figures() {
            return Arrays.stream(Figure.values())
                    .filter(figure -> headings.contains(figure.heading()))
                    .toList();
        }

        /** The text under the heading of one of its figures. */
        public String cell(Figure figure) {
            return cells.get(headings.indexOf(figure.heading()));
        }
    }

    private static final String START = "<!-- measured -->";
    private static final String END = "<!-- /measured -->";
    private static final String TOOLS = "<!-- tools -->";

    private final List<String> lines;

    public ResultsPage(String text) {
        lines = new ArrayList<>(text.lines().toList());
    }

    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        List<String> headings = List.of();
        boolean inside = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.equals(START) || line.equals(END)) {
                inside = line.equals(START);
                headings = List.of();
            } else if (inside && line.startsWith("|")) {
                var cells = cells(line);
                if (headings.isEmpty()) {
                    headings = cells;
                } else if (cells.get(0).startsWith("`")) {
                    cells.addAll(Collections.nCopies(Math.max(0, headings.size() - cells.size()), ""));
                    rows.add(new Row(i, headings, cells));
                }
            }
        }
        if (inside || rows.isEmpty()) {
            throw new BadInputException("the page has no table between the lines " + START + " and " + END);
        }
        return rows;
    }

    /** Writes figures into each row of that core whose table asks for them. */
    public void set(String core, Map<Figure, String> figures) {
        for (Row row : rows()) {
            if (row.core().equals(core)) {
                var cells = new ArrayList<>(row.cells());
                row.figures().stream()
                        .filter(figures::containsKey)
                        .forEach(figure -> cells.set(row.headings().indexOf(figure.heading()), figures.get(figure)));
                lines.set(row.line(), "| " + String.join(" | ", cells) + " |");
            }
        }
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

    private static List<String> cells(String line) {
        return Arrays.stream(line.replaceAll("^\\||\\|$", "").split("\\|", -1))
                .map(String::strip)
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
