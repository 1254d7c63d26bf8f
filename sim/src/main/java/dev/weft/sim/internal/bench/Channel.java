package dev.weft.sim.internal.bench;

import dev.weft.dsl.internal.netlist.Origin;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A stream port and what a bench does with it.
 *
 * @param input whether the design takes words from it
 * @param valid the name of that port, and likewise {@code ready}
 * @param runs one element for the start, and one for each later reset
 */
public record Channel(
        String name,
        boolean input,
        String valid,
        String ready,
        Layout layout,
        Clock clock,
        Stalls stalls,
        List<Traffic> runs,
        Origin origin) {
    public Channel with(UnaryOperator<Traffic> change) {
        return new Channel(
                name,
                input,
                valid,
                ready,
                layout,
                clock,
                stalls,
                runs.stream().map(change).toList(),
                origin);
    }
}
