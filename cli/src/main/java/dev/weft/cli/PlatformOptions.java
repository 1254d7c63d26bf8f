package dev.weft.cli;

import dev.weft.cli.internal.folder.Platform;
import dev.weft.cli.internal.output.Terminal;
import dev.weft.constraints.internal.device.Board;
import dev.weft.constraints.internal.device.Device;
import dev.weft.constraints.internal.device.Devices;
import dev.weft.dsl.Target;
import dev.weft.models.BadInputException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say where a core is to run, for a command that also mixes in {@link BlockOptions}. */
final class PlatformOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    @Option(
            names = "--device",
            paramLabel = "PART",
            description = "The part, such as xc4vlx25-ff668-10 or EP2C35F672C6. It implies the target.")
    private @Nullable String part;

    @Option(
            names = "--board",
            paramLabel = "BOARD",
            description =
                    "Puts the core behind the serial port of an ml401, a de2, a de2-70, or the board that a JSON file describes.")
    private @Nullable String board;

    @Option(names = "--baud", paramLabel = "N", description = "The board's serial speed; 115200 by default.")
    private @Nullable Integer baud;

    @Option(
            names = "--clock-mhz",
            paramLabel = "F",
            description =
                    "The timing constraint; by default the board's clock, or 100 for virtex4 and 50 for cyclone2.")
    private @Nullable Double clockMhz;

    /** Also moves the block's target to the part's, unless the user gave one. */
    Platform resolve(BlockOptions options, Terminal terminal) throws IOException {
        Device device = part == null ? null : Devices.find(part);
        if (board != null) {
            return onBoard(board, device, options, terminal);
        }
        if (baud != null) {
            throw new BadInputException("--baud is the speed of a board's serial port; give --board too");
        }
        if (device != null) {
            adopt(device, device + " is", options);
        }
        if (options.target == Target.GENERIC && clockMhz != null) {
            throw new BadInputException(
                    "the generic target has no project for --clock-mhz to constrain; use virtex4 or cyclone2");
        }
        return new Platform(options.target, device, clockMhz, null);
    }

    boolean isGiven() {
        return part != null || board != null || baud != null || clockMhz != null;
    }

    private Platform onBoard(String typed, @Nullable Device asked, BlockOptions options, Terminal terminal)
            throws IOException {
        Board found = Board.find(typed);
        Device device = found.device();
        if (asked != null
                && !(asked.die().equals(device.die()) && asked.packaging().equals(device.packaging()))) {
            throw new BadInputException(
                    "the " + found.name() + " has " + device + ", and not " + part + "; leave out --device");
        }
        adopt(device, "the " + found.name() + " has", options);
        var request = new Platform.OnBoard(found, typed, baud == null ? Platform.OnBoard.USUAL_BAUD : baud);
        var platform = new Platform(options.target, device, clockMhz, request);
        if (clockMhz != null && clockMhz < found.clockMhz()) {
            terminal.notice(
                    "--clock-mhz is only the constraint: the " + found.name() + " still runs at " + found.clockMhz()
                            + " MHz, at which this build may fail. For another oscillator, write a board file");
        }
        return platform;
    }

    private void adopt(Device device, String subject, BlockOptions options) {
        Target wanted = device.family().target();
        if (options.target != wanted && command.commandLine().getParseResult().hasMatchedOption("--target")) {
            throw new BadInputException(subject + " a " + device.family() + ", but the target is " + options.target
                    + "; use --target " + wanted + ", or leave it out");
        }
        options.target = wanted;
    }
}
