package dev.weft.dsl.internal.netlist;

import java.util.Map;
import java.util.Objects;

/**
 * A module inside another. No two instances share a {@link Unit}, so a net belongs to one place in the design.
 *
 * @param connections by port name, the net that drives each input and the {@link Op.Pin} of each output that is used
 */
public record Instance(String name, Unit unit, Map<String, Net> connections, Origin origin) {
    public Net connection(Port port) {
        return Objects.requireNonNull(connections.get(port.name()), port.name());
    }
}
