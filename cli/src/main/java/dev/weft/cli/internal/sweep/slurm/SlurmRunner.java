package dev.weft.cli.internal.sweep.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.cli.internal.sweep.Runner;
import dev.weft.cli.internal.sweep.Score.Status;
import dev.weft.cli.internal.sweep.Sweep;
import dev.weft.cli.internal.sweep.SweepFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives each point a task. Arrays go one after another, and a task that ends without a score joins a later one. */
public final class SlurmRunner implements Runner {
    private static final int TRIES = 3;

    private final Slurm slurm = new Slurm();
    private final int arrayLimit;
    private final List<String> options;
    private final @Nullable Integer atOnce;
    private final Consumer<String> notices;

    /**
     * Finds the cluster.
     *
     * @param options for sbatch
     * @param atOnce the most tasks that may run together; null leaves that to the cluster
     */
    public SlurmRunner(List<String> options, @Nullable Integer atOnce, Consumer<String> notices) throws IOException {
        this.options = options;
        this.atOnce = atOnce;
        this.notices = notices;
        arrayLimit = slurm.arrayLimit();
    }

    @Override
    public void run(Sweep sweep, List<Integer> points, SweepFolder folder, Runnable ended) throws IOException {
        var store = folder.points();
        Deque<Integer> waiting = new ArrayDeque<>(points);
        Map<Integer, Integer> tries = new HashMap<>();
        try (var jobs = new Jobs(slurm, folder.slurm(), notices)) {
            while (!waiting.isEmpty()) {
                List<Integer> tasks = new ArrayList<>();
                while (tasks.size() < arrayLimit && !waiting.isEmpty()) {
                    tasks.add(waiting.remove());
                }
                int job = jobs.submit(Batch.of(sweep, tasks, store), options, atOnce);
                Set<Integer> open = new HashSet<>(tasks);
                jobs.await(() -> open.removeIf(index -> {
                    boolean scored = store.has(sweep.point(index));
                    if (scored) {
                        ended.run();
                    }
                    return scored;
                }));
                for (int task = 0; task < tasks.size(); task++) {
                    int index = tasks.get(task);
                    if (!open.contains(index)) {
                        continue;
                    }
                    String lastWords = lastWords(jobs.log(job, task));
                    if (lastWords.contains("DUE TO TIME LIMIT")) {
                        store.saveFailure(
                                sweep.point(index), Status.TIMEOUT, "Slurm's time limit passed; give a longer --time");
                        ended.run();
                    } else if (tries.merge(index, 1, Integer::sum) < TRIES) {
                        notices.accept("task " + job + "_" + task + " was lost, and will be tried again: " + lastWords);
                        waiting.add(index);
                    } else {
                        String reason = "its Slurm task was lost " + TRIES + " times, at last with: " + lastWords;
                        store.saveFailure(sweep.point(index), Status.FAILED, reason);
                        ended.run();
                    }
                }
            }
        }
    }

    private static String lastWords(Path log) throws IOException {
        if (!Files.exists(log)) {
            return "no log; it never started, or its node does not share the folder";
        }
        var lines = new String(Files.readAllBytes(log), UTF_8).strip().lines().toList();
        return lines.isEmpty()
                ? "an empty log"
                : String.join(" ", lines.subList(Math.max(0, lines.size() - 3), lines.size()));
    }
}
