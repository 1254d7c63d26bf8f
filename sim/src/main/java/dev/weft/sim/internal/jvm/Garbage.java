package dev.weft.sim.internal.jvm;

import dev.weft.dsl.internal.netlist.Walk;
import dev.weft.sim.internal.jvm.Shadows.Shadow;
import dev.weft.sim.internal.jvm.graph.Cell;
import dev.weft.sim.internal.jvm.graph.Effect;
import dev.weft.sim.internal.jvm.graph.Graph;
import dev.weft.sim.internal.jvm.graph.Kind;
import dev.weft.sim.internal.jvm.graph.Node;
import dev.weft.sim.internal.jvm.graph.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Follows the words that were read while undefined to where they are used. This is a program of its own, which runs
 * before an edge only while a register holds garbage or a read port gives it, so a clean design pays almost nothing.
 */
final class Garbage {
    final ShadowMemories memories;

    private final Circuit circuit;
    private final Graph graph;
    private final Alarm alarm;
    private final Shadows shadows;
    private final Sources sources;
    private final Set<Node> reached;
    private final Map<Cell, ShadowCell> registers = new LinkedHashMap<>();

    /** Shadows what lies between a memory and the observed nodes, which are all that {@link #check} may be given. */
    Garbage(Circuit circuit, Alarm alarm, List<Node> observed) {
        this.circuit = circuit;
        this.alarm = alarm;
        graph = circuit.graph;
        shadows = new Shadows(graph);
        sources = new Sources(circuit);
        List<Node> live = circuit.memories().isEmpty() ? List.of() : Walk.postOrder(observed, circuit::dataInputs);
        reached = reach(circuit, live);
        memories = new ShadowMemories(graph, shadows, sources, reached);
        Walk.postOrder(live, Node::operands).stream().filter(reached::contains).forEach(this::shade);
    }

    /** Whether a register holds garbage. */
    Node held() {
        return graph.nonzero(Stream.concat(registers.values().stream(), memories.cells().stream())
                .map(cell -> cell.read().mask())
                .reduce(graph.constant(0), graph::or));
    }

    /** Takes the shadows through an edge, from the state before it. */
    List<Effect> updates() {
        List<Effect> updates = new ArrayList<>();
        registers.forEach((register, cell) -> {
            // A condition that may be garbage cannot guard, since the shadow must change even if it is false.
            for (var effect : Effect.update(register, circuit.next(register), guard -> !reached.contains(guard))) {
                updates.addAll(cell.set(shadows.of(effect.value()), effect.guards()));
            }
        });
        updates.addAll(memories.updates());
        Collections.reverse(updates);
        return updates;
    }

    /** Raises the alarm if some bits of a value are garbage. */
    List<Effect> check(Use use, Node bits) {
        Shadow shadow = shadows.of(use.value());
        return alarm.check(
                use.origin(),
                use.clock(),
                List.of(use.when(), graph.nonzero(graph.and(shadow.mask(), bits))),
                List.of(Word.of(graph, shadow.source(), Long.SIZE, true)),
                values -> use.name() + " depends on "
                        + sources.describe(values.get(0).longValue())
                        + "; such a word is undefined, so keep it away from control and from valid results");
    }

    /** The nodes that garbage can get to. */
    private static Set<Node> reach(Circuit circuit, List<Node> live) {
        Map<Node, List<Node>> users = new HashMap<>();
        List<Node> springs = new ArrayList<>();
        for (Node node : live) {
            for (Node input : circuit.dataInputs(node)) {
                users.computeIfAbsent(input, key -> new ArrayList<>()).add(node);
            }
            Memory.Read port = circuit.read(node);
            if (port != null && ShadowMemories.spring(port, node)) {
                springs.add(node);
            }
        }
        return new HashSet<>(Walk.postOrder(springs, node -> users.getOrDefault(node, List.of())));
    }

    private void shade(Node node) {
        if (node.kind() == Kind.READ) {
            var cell = new ShadowCell(graph, node.range());
            registers.put((Cell) node.place(), cell);
            shadows.put(node, cell.read());
        } else {
            Shadow derived = shadows.derive(node);
            Memory.Read port = circuit.read(node);
            shadows.put(node, port == null ? derived : shadows.either(derived, memories.read(port, node)));
        }
    }
}
