package dev.weft.cli.internal.sweep.slurm;

import dev.weft.dsl.internal.tool.Tool;
import dev.weft.models.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Slurm's commands. Jobs are found by name, since asking for an id that the cluster has forgotten is an error. */
final class Slurm {
    private static final Duration LIMIT = Duration.ofMinutes(5);
    private static final Path HERE = Path.of(".");
    private static final String USER = "--user=" + System.getProperty("user.name");

    private final Tool sbatch = tool("sbatch");
    private final Tool scontrol = tool("scontrol");
    /** These variables would hide jobs from the listing, and from being cancelled. */
    private final Tool squeue = tool("squeue").without("SQUEUE_");

    private final Path scancel = tool("scancel").locate();

    private static Tool tool(String name) {
        var tool = Tool.named(name, "run the sweep on the cluster's login node, or sudo apt-get install slurm-client");
        tool.locate();
        return tool;
    }

    /** The most tasks in one array. Indices must stay below MaxArraySize, and max_array_tasks may allow fewer. */
    int arrayLimit() throws IOException {
        String config = succeed(scontrol, "scontrol", List.of("show", "config"));
        int size = number("MaxArraySize\\s*=\\s*(\\d+)", config)
                .orElseThrow(() -> new IOException("'scontrol show config' gives no MaxArraySize"));
        if (size == 0) {
            throw new BadInputException("this cluster allows no job arrays; use --on local inside one job");
        }
        return Math.min(size, number("max_array_tasks=(\\d+)", config).orElse(size));
    }

    /** Returns the job's id. */
    int submit(String name, List<String> options, Path script) throws IOException {
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of("--parsable", "--job-name=" + name, script.toString()));
        String output = succeed(sbatch, "sbatch", arguments);
        // A cluster's own warnings may come first, and a federation adds ";cluster".
        return number("(?m)^(\\d+)(;.*)?$", output)
                .orElseThrow(() -> new IOException("sbatch gave no job's id, but said: " + output.strip()));
    }

    /** For each job or task still in the queue, why it waits; "None" if it runs. */
    List<String> queued(String name) throws IOException {
        String mark = "reason=";
        return succeed(
                        squeue,
                        "squeue",
                        List.of("--noheader", "--all", USER, "--name=" + name, "--format=" + mark + "%r"))
                .lines()
                .filter(line -> line.startsWith(mark))
                .map(line -> line.substring(mark.length()))
                .toList();
    }

    /** Starts its process directly, because a {@link Tool}'s is killed when the JVM ends, and this runs just then. */
    boolean cancel(String name) {
        try {
            var command = new ProcessBuilder(scancel.toString(), USER, "--name=" + name)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD);
            command.environment().keySet().removeIf(variable -> variable.startsWith("SCANCEL_"));
            var process = command.start();
            return process.waitFor(30, TimeUnit.SECONDS) && process.exitValue() == 0;
        } catch (IOException | InterruptedException e) {
            return false;
        }
    }

    private static String succeed(Tool tool, String name, List<String> arguments) throws IOException {
        var outcome = tool.run(HERE, LIMIT, arguments);
        if (outcome.status() != 0) {
            throw new IOException(name + " failed: " + outcome.output().strip());
        }
        return outcome.output();
    }

    private static Optional<Integer> number(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .map(found -> Integer.valueOf(found.group(1)));
    }
}
