package dev.weft.cli.internal.sweep.slurm;

import dev.weft.cli.internal.sweep.Fingerprints;
import dev.weft.models.BadInputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The jobs of one folder, which all have one name. Closing this, or Ctrl-C, cancels those that are still queued. */
final class Jobs implements AutoCloseable {
    interface Look {
        void run() throws IOException;
    }

    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);
    /** How long the controller may be away, as it is during a restart. */
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final Slurm slurm;
    private final Path folder;
    private final String name;
    private final Consumer<String> notices;
    private final Thread onExit = new Thread(this::cancel);
    /** Starts with the reasons that need no telling. */
    private final Set<String> told = new HashSet<>(List.of("None", "Resources", "Priority", "JobArrayTaskLimit"));

    private boolean queued;
    private boolean cancelled;

    Jobs(Slurm slurm, Path folder, Consumer<String> notices) throws IOException {
        this.slurm = slurm;
        this.folder = folder;
        this.notices = notices;
        if (folder.toString().contains("\\")) {
            throw new BadInputException("Slurm cannot write logs in " + folder + "; give a folder without a backslash");
        }
        name = "weft-" + Fingerprints.ofText(List.of(folder.toString())).substring(0, 12);
        if (!slurm.queued(name).isEmpty()) {
            notices.accept("cancelling the tasks that a killed sweep left in the queue");
            slurm.cancel(name);
        }
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** Returns the job's id. */
    synchronized int submit(Batch batch, List<String> usersOptions, @Nullable Integer atOnce) throws IOException {
        if (cancelled) {
            throw new InterruptedIOException("the sweep was interrupted");
        }
        int tasks = batch.tasks().size();
        List<String> options = new ArrayList<>(List.of("--export=ALL"));
        options.addAll(usersOptions);
        options.add("--array=0-" + (tasks - 1) + (atOnce == null ? "" : "%" + atOnce));
        // Slurm expands the whole path of a log, even the part that it takes from --chdir.
        options.addAll(
                List.of("--chdir=" + folder, "--output=" + folder.toString().replace("%", "%%") + "/%A_%a.log"));
        Path script =
                batch.write(folder, "array-" + UUID.randomUUID().toString().substring(0, 8));
        queued = true;
        int job;
        try {
            job = slurm.submit(name, options, script);
        } catch (IOException refused) {
            // An interrupted sbatch may have got its job in.
            queued = !slurm.cancel(name);
            throw refused;
        }
        notices.accept("submitted job " + job + ", an array of " + tasks);
        return job;
    }

    Path log(int job, int task) {
        return folder.resolve(job + "_" + task + ".log");
    }

    /** Waits until the queue has none of these jobs. It asks ever less often, and runs {@code look} after each answer. */
    void await(Look look) throws IOException {
        var start = Instant.now();
        var answered = start;
        while (isQueued()) {
            pause(Duration.between(start, Instant.now()));
            try {
                var reasons = slurm.queued(name);
                answered = Instant.now();
                reasons.stream().filter(told::add).forEach(reason -> notices.accept("Slurm says of a task: " + reason));
                setQueued(!reasons.isEmpty());
            } catch (IOException silent) {
                if (Instant.now().isAfter(answered.plus(PATIENCE))) {
                    throw silent;
                }
            }
            look.run();
        }
    }

    private static void pause(Duration waited) throws InterruptedIOException {
        try {
            Thread.sleep(Math.min(LONGEST_PAUSE.toMillis(), 500 + waited.toMillis() / 10));
        } catch (InterruptedException e) {
            throw new InterruptedIOException("the sweep was interrupted");
        }
    }

    /** Once the jobs are cancelled, an empty queue does not mean that their tasks were lost. */
    private synchronized boolean isQueued() throws InterruptedIOException {
        if (cancelled) {
            throw new InterruptedIOException("the sweep was interrupted");
        }
        return queued;
    }

    private synchronized void setQueued(boolean any) {
        queued = any;
    }

    private synchronized void cancel() {
        if (queued && !cancelled) {
            notices.accept(
                    slurm.cancel(name)
                            ? "cancelled the sweep's Slurm jobs; the same command does the points that are missing"
                            : "the sweep's jobs could not be cancelled; run scancel --name=" + name);
        }
        cancelled = true;
    }

    @Override
    public void close() {
        cancel();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is running already.
        }
    }
}
