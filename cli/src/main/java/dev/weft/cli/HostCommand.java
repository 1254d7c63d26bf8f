package dev.weft.cli;

import dev.weft.cli.internal.folder.LoadedBoard;
import dev.weft.cli.internal.host.BoardRun;
import dev.weft.cli.internal.host.SerialCable;
import dev.weft.cli.internal.output.Json;
import dev.weft.cli.internal.output.OutputFile;
import dev.weft.cli.internal.output.Terminal;
import dev.weft.constraints.internal.board.LinkException;
import dev.weft.dsl.Design;
import dev.weft.generators.Input;
import dev.weft.generators.Outcome;
import dev.weft.generators.Run;
import dev.weft.models.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "host", description = "Sends a file to a board over its serial port, and saves what comes back.")
final class HostCommand extends Subcommand {
    @Parameters(
            paramLabel = "DIR",
            description = "The folder, from 'generate --board', whose bitstream the board holds.")
    private Path folder = Path.of("");

    @Option(names = "--port", required = true, paramLabel = "PORT", description = "Such as /dev/ttyUSB0 or COM3.")
    private String port = "";

    @Option(names = "--in", required = true, paramLabel = "FILE", description = "A picture, or 'testcard'.")
    private String in = "";

    @Option(names = "--out", paramLabel = "FILE", description = "Where to save the result.")
    private @Nullable Path out;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The silence that ends the run; 5 by default.")
    private int timeout = 5;

    @Option(names = "--json", description = "Prints a JSON object.")
    private boolean json;

    @Override
    boolean run(Terminal terminal) throws IOException {
        if (timeout < 1) {
            throw new BadInputException("--timeout cannot be " + timeout + "; give at least 1 second");
        }
        var board = LoadedBoard.from(folder);
        Input input = Input.named(in, terminal::notice);
        List<Path> used = new ArrayList<>(BlockOptions.files(board.block(), board.settings()));
        input.file().ifPresent(used::add);
        var saved = out == null ? null : new OutputFile("--out", out, used);
        Run<Outcome> run = process(board, input);
        if (saved != null) {
            run.requireWritable(saved.name());
        }

        double seconds;
        try {
            seconds = exchange(board, run, terminal);
        } catch (LinkException failure) {
            if (json) {
                terminal.print(Json.text(Json.object().put("match", false).put("error", failure.getMessage())));
            }
            throw failure;
        }
        Outcome outcome = run.result();
        if (saved != null) {
            saved.write(outcome.file().apply(saved.name()));
        }
        var report = Json.object().put("match", true).put("seconds", seconds);
        outcome.figures().forEach((key, value) -> report.set(key, Json.number(value)));
        terminal.print(json ? Json.text(report) : text(board, run, outcome, seconds));
        return true;
    }

    /** A block's advice is to change a parameter, which a loaded board cannot do. */
    private static Run<Outcome> process(LoadedBoard board, Input input) {
        try {
            return board.block().build(board.settings(), board.target()).process(input);
        } catch (BadInputException refused) {
            String message = String.valueOf(refused.getMessage());
            if (board.block().parameters().stream().noneMatch(each -> message.contains(each.name() + "="))) {
                throw refused;
            }
            throw new BadInputException(
                    message + ". For a board, that means to generate, build and load it again", refused);
        }
    }

    /** Returns the seconds on the line. */
    private double exchange(LoadedBoard board, Run<Outcome> run, Terminal terminal) throws IOException {
        var trial = run.trial();
        var core = BoardRun.link(trial, Design.of(trial.component(), board.target()));
        try (var cable = new SerialCable(port, board.baud(), Duration.ofSeconds(timeout));
                var progress = terminal.progress(board.name(), trial.expected().words())) {
            long start = System.nanoTime();
            BoardRun.run(trial, core, cable, run::accept, progress);
            return (System.nanoTime() - start) / 1e9;
        }
    }

    private String text(LoadedBoard board, Run<Outcome> run, Outcome outcome, double seconds) {
        return String.format(
                        Locale.ROOT,
                        "%s on the %s: all %,d words equal the model's, after %.1f s\n%s",
                        board.block().name(),
                        board.name(),
                        run.trial().expected().words(),
                        seconds,
                        Summary.figures(outcome))
                + (out == null ? "" : "\nWrote " + out);
    }
}
