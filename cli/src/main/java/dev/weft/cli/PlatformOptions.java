package dev.weft.cli;

import dev.weft.cli.internal.folder.Platform;
import dev.weft.constraints.device.Device;
import dev.weft.constraints.device.Devices;
import dev.weft.dsl.Target;
import dev.weft.models.BadInputException;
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
            names = "--clock-mhz",
            paramLabel = "F",
            description = "The timing constraint; 100 for virtex4 and 50 for cyclone2 by default.")
    private @Nullable Double clockMhz;

    /** Also moves the block's target to the part's, unless the user gave one. */
    Platform resolve(BlockOptions options) {
        if (clockMhz != null && !(clockMhz >= 1 && clockMhz <= 1000)) {
            throw new BadInputException("--clock-mhz cannot be " + clockMhz + "; give a number of MHz in 1..1000");
        }
        Device device = part == null ? null : Devices.find(part);
        if (device != null) {
            adopt(device, device + " is", options);
        }
        if (options.target == Target.GENERIC && clockMhz != null) {
            throw new BadInputException(
                    "the generic target has no project for --clock-mhz to constrain; use virtex4 or cyclone2");
        }
        return new Platform(options.target, device, clockMhz);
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
