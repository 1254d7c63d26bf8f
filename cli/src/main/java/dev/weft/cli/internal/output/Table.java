package dev.weft.cli.internal.output;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Rows of text, to be printed in columns or as Markdown. */
public final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    public Table(String... headings) {
        if (headings.length > 0) {
            row(headings);
        }
    }

    public Table row(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    public String text() {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(i ->
                                row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                        .collect(joining("  "))
                        .stripTrailing())
                .collect(joining("\n"));
    }

    public String markdown() {
        List<String> lines = new ArrayList<>();
        for (var row : rows) {
            lines.add(row.stream()
                    .map(cell -> cell.replace("|", "\\|").replaceAll("\\R", " "))
                    .collect(joining(" | ", "| ", " |")));
        }
        lines.add(1, "|" + "---|".repeat(rows.get(0).size()));
        return String.join("\n", lines);
    }
}
