package dev.weft.benchmark;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.LongAccumulator;

/** The CPU time of the busiest process that this one starts. It polls, since a process tells only while it lives. */
final class ChildCpu implements AutoCloseable {
    private static final int POLL_MILLISECONDS = 50;

    private final Timer timer = new Timer(true);
    private final LongAccumulator milliseconds = new LongAccumulator(Math::max, 0);

    ChildCpu() {
        var poll = new TimerTask() {
            @Override
            public void run() {
                ProcessHandle.current()
                        .descendants()
                        .map(child -> child.info().totalCpuDuration().orElse(Duration.ZERO))
                        .forEach(cpu -> milliseconds.accumulate(cpu.toMillis()));
            }
        };
        timer.schedule(poll, 0, POLL_MILLISECONDS);
    }

    double seconds() {
        return milliseconds.get() / 1e3;
    }

    @Override
    public void close() {
        timer.cancel();
    }
}
