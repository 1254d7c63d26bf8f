package dev.weft.sim.internal.jvm;

import dev.weft.dsl.internal.netlist.Handshake;
import dev.weft.dsl.internal.netlist.Net;
import dev.weft.dsl.internal.netlist.Origin;
import dev.weft.sim.internal.Pins;
import dev.weft.sim.internal.jvm.Hierarchy.Scope;
import dev.weft.sim.internal.jvm.graph.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value that must not be garbage while {@code when} is 1. Its message counts the cycles of {@code clock}. */
record Use(String name, Origin origin, Node clock, Node when, Node value) {
    /** Every stream's valid, its ready while valid, the words that leave the design, and what steers a write. */
    static List<Use> atEdges(Circuit circuit) {
        List<Use> uses = new ArrayList<>();
        for (Scope scope : circuit.hierarchy.scopes()) {
            scope.unit().handshakes().forEach(stream -> addStream(circuit, scope, stream, uses));
        }
        for (Memory memory : circuit.memories()) {
            for (var write : memory.writes) {
                Node writing = circuit.graph.and(write.clock(), write.enable());
                String of = " of " + memory.name;
                uses.add(
                        new Use("the write enable" + of, write.origin(), write.clock(), write.clock(), write.enable()));
                uses.add(new Use("the write address" + of, write.origin(), write.clock(), writing, write.address()));
            }
        }
        return uses;
    }

    /** By slot, the bits of the top's outputs, which are used when a bench peeks at them. */
    static Map<Integer, Use> outputs(Circuit circuit, Pins layout) {
        Map<Integer, Use> outputs = new LinkedHashMap<>();
        Scope top = circuit.hierarchy.top();
        Node always = circuit.graph.constant(1);
        for (var port : top.unit().ports()) {
            Net net = port.net();
            Net clock = port.clock();
            int slot = layout.slot(port.name());
            for (Node limb : port.input()
                    ? List.<Node>of()
                    : circuit.word(net).slice(0, net.width(), false).limbs()) {
                outputs.put(
                        slot++,
                        new Use(
                                top.nameOf(net),
                                net.origin(),
                                clock == null ? always : circuit.value(clock),
                                always,
                                limb));
            }
        }
        return outputs;
    }

    private static void addStream(Circuit circuit, Scope scope, Handshake stream, List<Use> uses) {
        var graph = circuit.graph;
        Node clock = circuit.value(stream.clock());
        Node running = graph.and(clock, graph.not(circuit.value(stream.reset())));
        Node valid = circuit.value(stream.valid());
        Node ready = circuit.value(stream.ready());
        Node offered = graph.and(running, valid);
        uses.add(new Use(scope.nameOf(stream.valid()), stream.origin(), clock, running, valid));
        uses.add(new Use(scope.nameOf(stream.ready()), stream.origin(), clock, offered, ready));
        if (scope.depth() == 0) {
            for (Net data : stream.data()) {
                for (Node limb : circuit.word(data).limbs()) {
                    uses.add(new Use(scope.nameOf(data), stream.origin(), clock, graph.and(offered, ready), limb));
                }
            }
        }
    }
}
