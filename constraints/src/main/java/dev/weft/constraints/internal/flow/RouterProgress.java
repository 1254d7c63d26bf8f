package dev.weft.constraints.internal.flow;

import java.util.regex.Pattern;

/**
 * Reads nextpnr's log as it comes. With some seeds its router rips up the same two arcs for ever, as its own bug reports
 * 179 and 1341 describe. After every 1,000 arcs it says how many of them it routed without ripping another up.
 */
final class RouterProgress {
    private static final int PATIENCE = 30;
    private static final Pattern REPORT = Pattern.compile("Info: +\\d+ \\|[ \\d]+\\| +\\d+ +(\\d+) \\|.*");

    private int fruitlessReports;

    boolean isStuckAfter(String line) {
        var report = REPORT.matcher(line);
        if (report.matches()) {
            fruitlessReports = report.group(1).equals("0") ? fruitlessReports + 1 : 0;
        }
        return isStuck();
    }

    boolean isStuck() {
        return fruitlessReports >= PATIENCE;
    }
}
