package dev.weft.sim;

import dev.weft.dsl.Data;
import dev.weft.dsl.Design;
import dev.weft.dsl.Design.PortField;
import dev.weft.dsl.internal.netlist.Netlists;
import dev.weft.dsl.internal.netlist.Port;
import dev.weft.sim.internal.Pins;
import dev.weft.sim.internal.bench.Layout;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Questions about a design's top ports. */
final class Ports {
    private Ports() {}

    static Port named(Design design, String name) {
        return Netlists.of(design).ports().stream()
                .filter(port -> port.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The fields of a port that must have the given direction. */
    static List<PortField> fields(Design design, Data<?> port, boolean input) {
        var fields = design.fields(port);
        for (var field : fields) {
            if (field.width() > 0 && named(design, field.port()).input() != input) {
                throw new IllegalArgumentException(field.port() + " is an " + (input ? "output" : "input") + " of "
                        + design.name() + "; give an " + (input ? "input" : "output") + " here");
            }
        }
        return fields;
    }

    /** A domain declares its reset straight after its clock. */
    static String resetOf(Design design, String clock) {
        var ports = Netlists.of(design).ports();
        return ports.get(ports.indexOf(named(design, clock)) + 1).name();
    }

    /** The pins with every input as near to 0 as its range allows. */
    static long[] atRest(Design design, Pins pins) {
        Set<String> inputs = design.ports().stream()
                .filter(Design.TopPort::input)
                .map(Design.TopPort::name)
                .collect(Collectors.toSet());
        var layout = new Layout(
                design.fields().stream()
                        .filter(field -> inputs.contains(field.port()))
                        .toList(),
                pins);
        long[] values = new long[pins.size()];
        layout.write(layout.rest(), values);
        return values;
    }
}
