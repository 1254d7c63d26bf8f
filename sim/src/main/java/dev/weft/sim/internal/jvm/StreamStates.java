package dev.weft.sim.internal.jvm;

import dev.weft.sim.internal.bench.Ledger;
import dev.weft.sim.internal.jvm.Hierarchy.Scope;
import dev.weft.sim.internal.jvm.code.Assembler;
import dev.weft.sim.internal.jvm.graph.Node;
import java.util.ArrayList;
import java.util.List;

/** Tells what each stream inside a design is waiting for, which shows where a deadlock sits. */
final class StreamStates {
    private StreamStates() {}

    static List<String> describe(Circuit circuit, Assembler assembler) {
        List<String> names = new ArrayList<>();
        List<Node> states = new ArrayList<>();
        for (Scope scope : circuit.hierarchy.scopes()) {
            for (var stream : scope.unit().handshakes()) {
                if (scope.depth() > 0) {
                    names.add("  " + stream.origin() + ": " + scope.path() + "." + stream.name()
                            + " is inside the design");
                    states.addAll(List.of(circuit.value(stream.valid()), circuit.value(stream.ready())));
                }
            }
        }
        long[] values = new Probe(circuit.graph, assembler, states).sample();
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            lines.add(names.get(i) + Ledger.handshake(values[2 * i] != 0, values[2 * i + 1] != 0));
        }
        return lines;
    }
}
