package dev.weft.dsl.internal.vhdl.syntax;

import java.util.List;
import java.util.regex.Pattern;

/** Indented lines of text, filled to a width. */
final class Lines {
    private static final int WIDTH = 120;
    /** A comment that starts with one of these is an order to some tool. */
    private static final Pattern PRAGMA = Pattern.compile(
            "(?i)(synthesis|synopsys|pragma|psl|altera|xilinx|exemplar|cadence|rtl_synthesis|coverage)\\b.*");

    private final StringBuilder text = new StringBuilder();
    private String indent = "";
    private boolean blank = true;

    void add(String line) {
        text.append((indent + line).stripTrailing()).append('\n');
        blank = false;
    }

    /** One empty line, unless there is one already. */
    void gap() {
        if (!blank) {
            text.append('\n');
        }
        blank = true;
    }

    void indented(Runnable body) {
        indent += "  ";
        blank = true;
        body.run();
        indent = indent.substring(2);
    }

    boolean fits(String line) {
        return indent.length() + line.length() <= WIDTH;
    }

    /** As many pieces to a line as fit; later lines hang under the first piece. */
    void fill(String head, List<String> pieces, String tail) {
        fill(head, " ".repeat(Math.min(head.length(), 32)), pieces, tail);
    }

    private void fill(String head, String hanging, List<String> pieces, String tail) {
        var line = new StringBuilder(head);
        for (int i = 0; i < pieces.size(); i++) {
            if (i > 0 && !fits(line + " " + pieces.get(i) + tail)) {
                add(line.toString());
                line = new StringBuilder(hanging);
            } else if (i > 0) {
                line.append(' ');
            }
            line.append(pieces.get(i));
        }
        add(line + tail);
    }

    /** Any text as a comment that stays one: 7-bit, broken at its line ends, and never a pragma. */
    void comment(String comment) {
        for (String paragraph : comment.split("\\R", -1)) {
            String plain = ascii(paragraph);
            var line = new StringBuilder();
            for (String word : plain.split(" ", -1)) {
                if (!line.toString().isBlank() && !fits("-- " + line + word)) {
                    commentLine(line.toString());
                    line.setLength(0);
                }
                line.append(word).append(' ');
            }
            commentLine(line.toString());
        }
    }

    private void commentLine(String line) {
        add(marked(line));
    }

    /** Any text as a comment to end a line of code with; nothing for no text. */
    static String trailing(String comment) {
        return comment.isEmpty() ? "" : "  " + marked(ascii(comment.replaceAll("\\R", " ")));
    }

    private static String ascii(String text) {
        return text.replaceAll("[^ -~]", "?");
    }

    private static String marked(String line) {
        return (PRAGMA.matcher(line.strip()).matches() ? "-- > " : "-- ") + line;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
