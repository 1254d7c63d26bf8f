package dev.weft.cli;

import dev.weft.cli.internal.output.Terminal;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** A command. It throws what goes wrong, and {@link Exit} makes the message and the status. */
@SuppressWarnings("NullAway.Init") // Picocli sets the field.
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private Weft weft;

    /** Returns whether every check passed. */
    abstract boolean run(Terminal terminal) throws IOException;

    @Override
    public final Integer call() throws IOException {
        return run(weft.terminal) ? Exit.DONE : Exit.CHECK_FAILED;
    }
}
