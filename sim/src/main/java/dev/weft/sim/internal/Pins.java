package dev.weft.sim.internal;

import dev.weft.dsl.internal.netlist.NetType;
import dev.weft.dsl.internal.netlist.Port;
import dev.weft.dsl.internal.netlist.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Where the top ports lie in an array of longs. A port takes one slot for each 64 bits, the low ones first, and at least
 * one. Slots hold plain bits: those above the port's width are 0, even for a negative number.
 */
public final class Pins {
    private final Map<String, Integer> slots = new HashMap<>();
    private final List<Port> clocks;
    private final int size;

    public Pins(Unit top) {
        int next = 0;
        for (var port : top.ports()) {
            slots.put(port.name(), next);
            next += slotsFor(port.net().width());
        }
        size = next;
        clocks = top.ports().stream()
                .filter(port -> port.input() && port.net().type().kind() == NetType.Kind.CLOCK)
                .toList();
    }

    public static int slotsFor(int width) {
        return Math.max(1, (width + Long.SIZE - 1) / Long.SIZE);
    }

    /** The length of the array. */
    public int size() {
        return size;
    }

    /** The port's first slot. */
    public int slot(String port) {
        return Objects.requireNonNull(slots.get(port), port);
    }

    /** The clock inputs, in the order of the ports. */
    public List<Port> clocks() {
        return clocks;
    }
}
