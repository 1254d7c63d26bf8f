package dev.weft.cli;

import dev.weft.cli.internal.output.Terminal;
import dev.weft.cli.internal.sweep.slurm.Batch;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = Batch.COMMAND, hidden = true, description = "Scores one point for 'sweep --on slurm'.")
final class SweepTaskCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE")
    private Path batch = Path.of("");

    @Parameters(index = "1", paramLabel = "INDEX")
    private int index;

    @Override
    boolean run(Terminal terminal) throws IOException {
        Batch.work(batch, index, terminal::notice);
        return true;
    }
}
