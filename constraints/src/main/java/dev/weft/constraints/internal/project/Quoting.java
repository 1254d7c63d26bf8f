package dev.weft.constraints.internal.project;

import java.util.stream.Collectors;

/** Keeps a name one word of plain text. */
final class Quoting {
    private static final String PLAIN = "[\\w./:+-]+";

    private Quoting() {}

    /** For Tcl, and for the QSF and SDC files that borrow its syntax. The result is ASCII, whatever the system reads. */
    static String tcl(String word) {
        return word.matches(PLAIN)
                ? word
                : word.chars().mapToObj(Quoting::tclCharacter).collect(Collectors.joining("", "\"", "\""));
    }

    private static String tclCharacter(int c) {
        if (c < ' ' || c > '~') {
            return "\\" + "u%04x".formatted(c);
        }
        return ("\\\"$[]{}".indexOf(c) < 0 ? "" : "\\") + (char) c;
    }
}
