package dev.weft.models.tables;

import dev.weft.models.BadInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes out the comments of cjpeg and of C. Every line keeps its number. */
final class Comments {
    private static final Pattern START = Pattern.compile("#|//|/\\*");

    private Comments() {}

    /** Takes and gives text whose lines end in LF. */
    static String strip(String text) {
        var kept = new StringBuilder();
        Matcher start = START.matcher(text);
        int at = 0;
        while (start.find(at)) {
            kept.append(text, at, start.start()).append(' ');
            at = start.group().equals("/*") ? blockEnd(text, start.end()) : lineEnd(text, start.end());
            kept.append("\n".repeat(lineBreaks(text.substring(start.end(), at))));
        }
        return kept.append(text, at, text.length()).toString();
    }

    private static int lineEnd(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    private static int blockEnd(String text, int from) {
        int end = text.indexOf("*/", from);
        if (end < 0) {
            throw new BadInputException(
                    "line " + (lineBreaks(text.substring(0, from)) + 1) + ": this comment never ends; add */");
        }
        return end + 2;
    }

    private static int lineBreaks(String text) {
        return (int) text.chars().filter(c -> c == '\n').count();
    }
}
