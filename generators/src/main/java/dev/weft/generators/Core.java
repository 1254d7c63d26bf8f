package dev.weft.generators;

import dev.weft.dsl.Component;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One block at one setting: its hardware, and all that is needed to try it and to describe it. */
public interface Core {
    Component component();

    /** The settings that it was built from, with every "auto" replaced by what was chosen. */
    Settings settings();

    Datasheet datasheet();

    /** For a core that works on whole frames at a known pace. Its datasheet then gives the video modes. */
    default Optional<FrameRate> frameRate() {
        return Optional.empty();
    }

    /** A short trial that reaches the corners, for a generated folder's bench and for regression. */
    Trial selfTest(long seed);

    /** Runs a user's file through the hardware. */
    Run<Outcome> process(Input input);

    /** A user's file as a further case of the generated bench. It may differ from {@link #selfTest} only in its words. */
    default Trial benchCase(Input input) {
        return process(input).trial();
    }

    /** The block's accuracy tests; none if it has no error to measure. */
    default List<Run<List<Measure>>> accuracy() {
        return List.of();
    }

    /** Further files for a generated folder, such as a driver, by their paths in it. */
    default Map<String, String> files() {
        return Map.of();
    }

    /** The same for a core whose top entity the user has called {@code name}. A driver's names should follow it. */
    default Map<String, String> files(String name) {
        return files();
    }

    /** What a user should change if a part has too few block RAMs, in words that follow "To fit, ". */
    default String toSaveBlockRam() {
        String width = settings().values().get("max-width");
        return width == null ? "choose smaller parameters" : "reduce max-width from " + width;
    }

    /** The same for too few multipliers. */
    default String toSaveMultipliers() {
        return settings().values().containsKey("multipliers") ? "set multipliers=logic" : "choose smaller parameters";
    }
}
