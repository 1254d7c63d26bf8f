package dev.weft.cli.internal.sweep;

import dev.weft.cli.internal.output.Progress;
import dev.weft.cli.internal.output.Terminal;
import java.time.Duration;
import java.time.Instant;

/** Counts points as they end: with a bar on a terminal, and with a line now and then in a log. */
public final class SweepProgress implements Runnable, AutoCloseable {
    private static final Duration LEAST_PAUSE = Duration.ofSeconds(5);

    private final Terminal terminal;
    private final int total;
    private final Progress bar;
    private final Instant start = Instant.now();
    private Instant nextLine = start.plus(LEAST_PAUSE);
    private int done;

    public SweepProgress(Terminal terminal, int total) {
        this.terminal = terminal;
        this.total = total;
        bar = terminal.progress("points", total);
    }

    @Override
    public void run() {
        bar.accept(++done);
        var now = Instant.now();
        if (!terminal.isInteractive() && now.isAfter(nextLine) && done < total) {
            var spent = Duration.between(start, now);
            terminal.notice(line(done, total, spent));
            nextLine = now.plus(LEAST_PAUSE).plus(spent.dividedBy(10));
        }
    }

    static String line(int done, int total, Duration spent) {
        var left = spent.multipliedBy(total - done).dividedBy(done);
        String time = left.toMinutes() < 2
                ? left.toSeconds() + " s"
                : left.toHours() < 2
                        ? left.toMinutes() + " min"
                        : left.toHours() + " h " + left.toMinutesPart() + " min";
        return done + " of " + total + " points, about " + time + " left";
    }

    @Override
    public void close() {
        bar.close();
    }
}
