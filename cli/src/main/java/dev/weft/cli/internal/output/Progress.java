package dev.weft.cli.internal.output;

import java.io.PrintWriter;
import java.time.Instant;
import java.util.function.LongConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar that takes the amount done so far, and wipes itself when closed. */
public final class Progress implements LongConsumer, AutoCloseable {
    private static final int COLUMNS = 79;

    private final PrintWriter screen;
    private final Instant from;
    private final ProgressBar bar;
    private boolean shown;
    private boolean closed;

    Progress(String task, long total, PrintWriter screen, Instant from) {
        this.screen = screen;
        this.from = from;
        bar = ProgressBar.builder()
                .setTaskName(task)
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, COLUMNS))
                .build();
    }

    @Override
    public void accept(long done) {
        bar.stepTo(done);
    }

    private synchronized void draw(String line) {
        if (!closed && Instant.now().isAfter(from)) {
            shown = true;
            screen.append('\r').append(line).flush();
        }
    }

    @Override
    public void close() {
        bar.close();
        synchronized (this) {
            closed = true;
            if (shown) {
                screen.append('\r').append(" ".repeat(COLUMNS)).append('\r').flush();
            }
        }
    }
}
