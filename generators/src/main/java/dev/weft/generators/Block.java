package dev.weft.generators;

import dev.weft.dsl.Target;
import java.util.List;

/** A family of cores under one name, such as {@code dct2d}. */
public interface Block {
    /** Lower case with hyphens. */
    String name();

    /** One line for a list. */
    String summary();

    List<Parameter<?>> parameters();

    /**
     * Builds the core for these settings.
     *
     * @throws dev.weft.models.BadInputException if they cannot be built, naming the nearest that can
     */
    Core build(Settings settings, Target target);

    /** The settings with which to simulate a file: those not given, such as a line's length, may follow the file. */
    default Settings adapt(Settings settings, Input input) {
        return settings;
    }
}
