package dev.weft.sim.internal.jvm;

import dev.weft.dsl.internal.netlist.External;
import dev.weft.dsl.internal.netlist.Fault;
import dev.weft.dsl.internal.netlist.Handshake;
import dev.weft.dsl.internal.netlist.Net;
import dev.weft.dsl.internal.netlist.Op;
import dev.weft.dsl.internal.netlist.Statement;
import dev.weft.dsl.internal.netlist.Statements;
import dev.weft.dsl.internal.netlist.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A design seen as one module, which is possible because no two instances share a net. */
final class Hierarchy {
    /** A module in its place, such as {@code encoder.dct.rows}. The top has depth 0. */
    record Scope(String path, String name, int depth, Unit unit, List<Net> nets) {
        /** What messages call one of its nets. */
        String nameOf(Net net) {
            return net.name() == null ? "a signal in " + path : path + "." + net.name();
        }

        /** Whether a module's stream is an input. */
        static boolean consumes(Handshake stream) {
            return stream.valid().op() instanceof Op.Input;
        }
    }

    private final List<Scope> scopes = new ArrayList<>();
    private final Map<Net, Net> drivers = new HashMap<>();
    private final Map<Net, List<Statement>> assignments = new HashMap<>();

    Hierarchy(Unit top) {
        add(new Scope(top.name(), top.name(), 0, top, top.nets()));
    }

    private void add(Scope scope) {
        scopes.add(scope);
        assignments.putAll(Statements.byTarget(scope.unit.statements()));
        for (var instance : scope.unit.instances()) {
            Unit unit = instance.unit();
            String path = scope.path + "." + instance.name();
            External external = unit.external();
            if (external != null && !external.modelled()) {
                throw Fault.at(
                        instance.origin(),
                        path + " is the black box " + unit.name() + ", whose VHDL the Java engine cannot run; use"
                                + " Engine.GHDL (--engine ghdl), or give it a model by assigning its outputs in its"
                                + " constructor");
            }
            for (var port : unit.ports()) {
                Net outside = instance.connections().get(port.name());
                if (outside != null) {
                    drivers.put(port.input() ? port.net() : outside, port.input() ? outside : port.net());
                }
            }
            add(new Scope(path, instance.name(), scope.depth + 1, unit, unit.nets()));
        }
    }

    /** The top first, and each module before those inside it. */
    List<Scope> scopes() {
        return scopes;
    }

    Scope top() {
        return scopes.get(0);
    }

    /** The net on the other side of a port that gives this one its value. */
    @Nullable
    Net driver(Net net) {
        return drivers.get(net);
    }

    List<Statement> assignments(Net target) {
        return assignments.getOrDefault(target, List.of());
    }
}
