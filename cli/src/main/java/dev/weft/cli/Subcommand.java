package dev.weft.cli;

import dev.weft.cli.internal.output.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** A command. It throws what goes wrong, and {@link Exit} makes the message and the status. */
@SuppressWarnings("NullAway.Init") // Picocli sets the field.
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private Weft weft;

    @Option(names = "--jar", paramLabel = "FILE", description = "Adds the blocks in a jar of your own.")
    private List<Path> jars = new ArrayList<>();

    /** Returns whether every check passed. */
    abstract boolean run(Terminal terminal) throws IOException;

    final List<Path> jars() {
        return jars;
    }

    @Override
    @SuppressWarnings("try") // The catalogue finds the jars through the thread.
    public final Integer call() throws IOException {
        try (var loaded = new UserJars(jars)) {
            return run(weft.terminal) ? Exit.DONE : Exit.CHECK_FAILED;
        }
    }
}
