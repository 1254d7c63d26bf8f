package dev.weft.sim.internal.jvm;

import dev.weft.sim.internal.jvm.code.Assembler;
import dev.weft.sim.internal.jvm.graph.Effect;
import dev.weft.sim.internal.jvm.graph.Graph;
import dev.weft.sim.internal.jvm.graph.Node;
import dev.weft.sim.internal.jvm.graph.Range;
import dev.weft.sim.internal.jvm.graph.Table;
import java.util.ArrayList;
import java.util.List;

/** Computes nodes from the present state and inputs, for Java code to look at. */
final class Probe {
    private final long[] values;
    private final Runnable program;

    Probe(Graph graph, Assembler assembler, List<Node> nodes) {
        values = new long[nodes.size()];
        var table = Table.sharing(values, Range.ANY);
        List<Effect> effects = new ArrayList<>();
        nodes.forEach(node -> effects.add(Effect.store(table, graph.constant(effects.size()), node)));
        program = assembler.compile(List.of(effects));
    }

    /** The nodes' values in order, in an array that the next call reuses. */
    long[] sample() {
        program.run();
        return values;
    }
}
