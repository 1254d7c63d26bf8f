package dev.weft.cli.internal.folder;

import dev.weft.constraints.internal.device.Device;
import dev.weft.constraints.internal.device.Devices;
import dev.weft.constraints.internal.device.Needs;
import dev.weft.constraints.internal.estimate.LogicEstimate;
import dev.weft.dsl.Design;
import dev.weft.generators.Block;
import dev.weft.generators.Core;
import dev.weft.generators.Settings;
import dev.weft.models.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Holds what a design needs against what a part has. */
record Fit(Block block, Core core, Needs needs) {
    /** The part that the user chose, if it is large enough. A board's part is not {@code replaceable}. */
    Device require(Device device, boolean replaceable) {
        if (!device.holds(needs)) {
            var larger = Devices.smallestFor(needs)
                    .filter(other -> replaceable)
                    .map(other -> "; or choose a larger part, such as " + other);
            throw new BadInputException(shortage(device) + ". To fit, " + remedies(device) + larger.orElse(""));
        }
        return device;
    }

    /** Logic is only estimated, so too much of it is no reason to refuse. */
    void warnOfLogic(Design design, Device device, Consumer<String> notices) {
        long cells = LogicEstimate.of(design).cells();
        if (cells > device.luts()) {
            notices.accept(block.name() + " may not fit: it has an estimated " + cells + " logic cells, and " + device
                    + " has " + device.luts() + ". Choose smaller parameters, or a larger part");
        }
    }

    /**
     * For a user who chose no part: the usual one, or else the smallest that is large enough. What no part holds is
     * refused, unless it is no larger than the block's defaults, whose VHDL anybody may want to see.
     */
    Device choose(Consumer<String> notices) {
        Device usual = Devices.usual(needs.family());
        if (usual.holds(needs)) {
            return usual;
        }
        Optional<Device> larger = Devices.smallestFor(needs);
        if (larger.isPresent()) {
            notices.accept(shortage(usual) + ", so the project is for " + larger.get() + ". To fit " + usual + ", "
                    + remedies(usual));
            return larger.get();
        }
        Device largest = Devices.largest(needs.family());
        String problem = "no " + needs.family() + " part is large enough: " + shortage(largest) + ". To fit, "
                + remedies(largest);
        if (exceedsDefaults()) {
            throw new BadInputException(problem + "; or use --target generic for the VHDL alone");
        }
        notices.accept(problem);
        return largest;
    }

    private boolean exceedsDefaults() {
        if (core.settings().assignments().isEmpty()) {
            return false;
        }
        var target = needs.family().target();
        var plain = Needs.of(Design.of(block.build(Settings.of(block), target).component(), target));
        Device largest = Devices.largest(needs.family());
        return needs.blockRams() > Math.max(plain.blockRams(), largest.blockRams())
                || needs.multipliers() > Math.max(plain.multipliers(), largest.multipliers())
                || needs.addends() > Math.max(plain.addends(), largest.tiles());
    }

    private String shortage(Device device) {
        List<String> wants = new ArrayList<>();
        List<Integer> offers = new ArrayList<>();
        if (needs.blockRams() > device.blockRams()) {
            var most = needs.blockRamsByInstance().entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .orElseThrow();
            wants.add(needs.blockRams() + " " + needs.family().blockRam() + " block RAMs (" + most.getValue()
                    + " of them in the instance '" + most.getKey() + "')");
            offers.add(device.blockRams());
        }
        if (needs.multipliers() > device.multipliers()) {
            wants.add(needs.multipliers() + " " + needs.family().multiplier() + "s");
            offers.add(device.multipliers());
        } else if (needs.addends() > device.tiles()) {
            wants.add(needs.addends()
                    + " %1$s tiles (the two %1$ss of a tile share one C input)"
                            .formatted(needs.family().multiplier()));
            offers.add(device.tiles());
        }
        return block.name() + " needs " + String.join(" and ", wants) + ", but " + device + " has "
                + offers.stream().map(String::valueOf).collect(Collectors.joining(" and "));
    }

    private String remedies(Device device) {
        List<String> remedies = new ArrayList<>();
        if (needs.blockRams() > device.blockRams()) {
            remedies.add(core.toSaveBlockRam());
        }
        if (needs.multipliers() > device.multipliers() || needs.addends() > device.tiles()) {
            remedies.add(core.toSaveMultipliers());
        }
        return String.join(", and ", remedies);
    }
}
