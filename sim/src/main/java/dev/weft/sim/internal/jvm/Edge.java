package dev.weft.sim.internal.jvm;

import dev.weft.dsl.internal.netlist.Walk;
import dev.weft.sim.internal.jvm.graph.Cell;
import dev.weft.sim.internal.jvm.graph.Effect;
import dev.weft.sim.internal.jvm.graph.Graph;
import dev.weft.sim.internal.jvm.graph.Kind;
import dev.weft.sim.internal.jvm.graph.Node;
import dev.weft.sim.internal.jvm.graph.Range;
import java.util.ArrayList;
import java.util.List;

/** The program of a clock edge: the checks and the registers, and then the memories, once all have been read. */
final class Edge {
    private final Graph graph;
    private final ShadowMemories shadows;
    private final List<Effect> updates;
    private final List<Effect> writes = new ArrayList<>();

    private Edge(Graph graph, ShadowMemories shadows, List<Effect> checks) {
        this.graph = graph;
        this.shadows = shadows;
        updates = new ArrayList<>(checks);
    }

    /** @param observed what other programs read; registers that reach none of it, no check and no memory are left out */
    static List<List<Effect>> of(Circuit circuit, ShadowMemories shadows, List<Effect> checks, List<Node> observed) {
        var edge = new Edge(circuit.graph, shadows, checks);
        circuit.memories().forEach(memory -> memory.writes.forEach(write -> edge.write(memory, write)));
        List<Node> roots = new ArrayList<>(observed);
        edge.updates.forEach(effect -> roots.addAll(effect.nodes()));
        List<Node> live = Walk.postOrder(roots, circuit::dataInputs);
        // Against the flow of data, so that most registers have been read for the last time when they change.
        for (int i = live.size() - 1; i >= 0; i--) {
            if (live.get(i).kind() == Kind.READ
                    && circuit.holds((Cell) live.get(i).place())) {
                Cell cell = (Cell) live.get(i).place();
                edge.updates.addAll(Effect.update(cell, circuit.next(cell), condition -> true));
            }
        }
        return List.of(edge.updates, edge.writes);
    }

    private void write(Memory memory, Memory.Write write) {
        var due = new Cell(Range.BIT, 0);
        updates.add(Effect.set(due, graph.and(write.clock(), write.enable())));
        Node address = held(write, write.address());
        List<Effect> stores = new ArrayList<>(shadows.stores(write, address));
        for (int i = 0; i < memory.tables.size(); i++) {
            stores.add(Effect.store(
                    memory.tables.get(i), address, held(write, write.limbs().get(i))));
        }
        stores.forEach(store -> writes.add(store.when(graph.read(due))));
    }

    /** A value from the first phase, for the second. */
    private Node held(Memory.Write write, Node value) {
        var cell = new Cell(value.range(), 0);
        updates.add(Effect.set(cell, value).when(write.clock(), write.enable()));
        return graph.read(cell);
    }
}
