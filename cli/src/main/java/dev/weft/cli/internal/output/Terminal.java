package dev.weft.cli.internal.output;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;

/** Where one command speaks: results to standard output, and all else to standard error. */
public final class Terminal {
    private static final Duration QUIET_START = Duration.ofSeconds(2);

    private final PrintWriter out;
    private final PrintWriter err;
    private final Instant progressFrom;

    /** Progress is shown only if standard error is {@code interactive}. */
    public Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this.out = out;
        this.err = err;
        progressFrom = interactive ? Instant.now().plus(QUIET_START) : Instant.MAX;
    }

    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    public boolean isInteractive() {
        return !progressFrom.equals(Instant.MAX);
    }

    public void print(String result) {
        result.lines().forEach(out::println);
        if (result.endsWith("\n")) {
            out.println();
        }
    }

    public void notice(String message) {
        err.println("weft: " + message);
    }

    /** A bar that appears once the command has run for two seconds. */
    public Progress progress(String task, long total) {
        return new Progress(task, total, err, progressFrom);
    }
}
