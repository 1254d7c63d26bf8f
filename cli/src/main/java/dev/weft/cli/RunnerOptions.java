package dev.weft.cli;

import dev.weft.cli.internal.output.Terminal;
import dev.weft.cli.internal.sweep.LocalRunner;
import dev.weft.cli.internal.sweep.Runner;
import dev.weft.cli.internal.sweep.slurm.SlurmRunner;
import dev.weft.models.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a sweep's points are scored. */
final class RunnerOptions {
    enum Place {
        LOCAL,
        SLURM;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "Points at a time; by default one for each core, or all that the cluster takes.")
    private @Nullable Integer jobs;

    @Option(names = "--on", paramLabel = "PLACE", description = "local (the default) or slurm.")
    private Place place = Place.LOCAL;

    @Option(names = "--partition", paramLabel = "NAME", description = "Slurm's partition.")
    private @Nullable String partition;

    @Option(names = "--time", paramLabel = "TIME", description = "Slurm's time limit for each point, such as 1:30:00.")
    private @Nullable String time;

    @Option(names = "--sbatch", paramLabel = "OPTION", description = "Any other option, as in --sbatch=--mem=4G.")
    private List<String> others = new ArrayList<>();

    Runner runner(Terminal terminal) throws IOException {
        if (jobs != null && jobs < 1) {
            throw new BadInputException("--jobs cannot be " + jobs + "; give 1 or more");
        }
        List<String> forSbatch = new ArrayList<>();
        for (String option : others) {
            if (!option.matches("(?s)--\\w.*")) {
                throw new BadInputException(
                        "--sbatch cannot be '" + option + "'; give one long option, as in --sbatch=--account=NAME");
            }
            forSbatch.add(option);
        }
        if (partition != null) {
            forSbatch.add("--partition=" + partition);
        }
        if (time != null) {
            forSbatch.add("--time=" + time);
        }
        if (place == Place.SLURM) {
            return new SlurmRunner(forSbatch, jobs, terminal::notice);
        }
        if (!forSbatch.isEmpty()) {
            throw new BadInputException("--partition, --time and --sbatch are for a cluster; add --on slurm."
                    + " --timeout limits a point's time anywhere");
        }
        return new LocalRunner(jobs == null ? Runtime.getRuntime().availableProcessors() : jobs);
    }
}
