package dev.weft.generators.j2k.internal.catalogue;

import dev.weft.dsl.Component;
import dev.weft.dsl.Data;
import dev.weft.dsl.Stream;
import dev.weft.generators.Trial;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * What a trial is connected to.
 *
 * @param riders the frame's size, if it comes with the input
 */
record Ends<I extends Data<I>, O extends Data<O>>(
        Component component, Stream<I> in, List<Data<?>> riders, Stream<O> out) {
    /** Words keep their order only among those for which {@code queueOf} gives the same number. */
    Trial trial(Words sent, Words expected, ToIntFunction<long[]> queueOf) {
        return new Trial(
                component,
                List.of(sent.on(in, riders)),
                expected.on(out, List.of()),
                Optional.of(new Trial.Interleaving(expected.size(), queueOf)));
    }
}
