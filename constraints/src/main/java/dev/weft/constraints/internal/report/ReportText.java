package dev.weft.constraints.internal.report;

import dev.weft.constraints.internal.UnusableInputException;
import dev.weft.constraints.internal.flow.FlowException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One report. In its patterns, ^ and $ are the ends of lines. What must be there and is not is never taken for 0. */
record ReportText(Path file, String text) {
    /** A whole number with any commas, as a pattern's one group. */
    static final String COUNT = "(\\d[\\d,]{0,14})";

    static final String DECIMAL = "(-?\\d+(?:\\.\\d+)?)";

    boolean has(String pattern) {
        return compile(pattern).matcher(text).find();
    }

    List<MatchResult> all(String pattern) {
        return compile(pattern).matcher(text).results().toList();
    }

    /** The first group of the last match, since a tool may give an estimate before its result. */
    Optional<String> find(String pattern) {
        return all(pattern).stream().reduce((earlier, later) -> later).map(match -> match.group(1));
    }

    Optional<Long> count(String pattern) {
        return find(pattern).map(digits -> Long.valueOf(digits.replace(",", "")));
    }

    void require(String pattern, String what) {
        if (!has(pattern)) {
            throw lacks(what);
        }
    }

    UnusableInputException lacks(String what) {
        return new UnusableInputException(file + " lacks " + what
                + ": it is cut short, or of another tool or family; copy it again, or let the tool finish");
    }

    FlowException failed(String what) {
        return new FlowException(what + ", so there are no figures; see " + file);
    }

    private static Pattern compile(String pattern) {
        return Pattern.compile(pattern, Pattern.MULTILINE);
    }
}
