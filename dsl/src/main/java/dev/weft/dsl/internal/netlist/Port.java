package dev.weft.dsl.internal.netlist;

import org.jspecify.annotations.Nullable;

/**
 * A port of a module: an {@link Op.Input} or an output {@link Op.Wire}.
 *
 * @param clock the clock of its domain; null for a clock, and for an input that follows no clock
 * @param implicit whether it is a clock or reset that the generator did not ask for, and that goes when unused
 */
public record Port(String name, Net net, @Nullable Net clock, boolean implicit) {
    public boolean input() {
        return net.op() instanceof Op.Input;
    }
}
