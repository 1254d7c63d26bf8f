package dev.weft.cli.internal.output;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Text that a POSIX shell takes as it is. */
public final class Shell {
    private Shell() {}

    public static String word(String text) {
        return text.matches("[\\w./=:+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    public static String command(List<String> words) {
        return words.stream().map(Shell::word).collect(joining(" "));
    }
}
