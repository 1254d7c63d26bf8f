package dev.weft.generators.internal.stage;

import dev.weft.dsl.Target;
import dev.weft.generators.Block;
import dev.weft.generators.Core;
import dev.weft.generators.Parameter;
import dev.weft.generators.Settings;
import java.util.List;
import java.util.function.BiFunction;

/** A block of the catalogue that does not adapt to its input. */
public record Entry(
        String name, String summary, List<Parameter<?>> parameters, BiFunction<Settings, Target, Core> builder)
        implements Block {
    @Override
    public Core build(Settings settings, Target target) {
        return builder.apply(settings, target);
    }
}
