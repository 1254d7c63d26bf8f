package dev.weft.sim.internal.jvm;

import dev.weft.sim.internal.jvm.graph.Graph;
import dev.weft.sim.internal.jvm.graph.Node;
import dev.weft.sim.internal.jvm.graph.Range;
import dev.weft.sim.internal.jvm.graph.Table;
import java.util.ArrayList;
import java.util.List;

/** Which clocks rise at the present edge, and how often each has risen. To the circuit a clock is an enable. */
final class Clocks {
    private final Graph graph;
    private final long[] rising;
    private final long[] cycles;
    private final Table cycleTable;
    private final List<Node> nodes = new ArrayList<>();

    Clocks(Graph graph, int count) {
        this.graph = graph;
        rising = new long[count];
        cycles = new long[Math.max(1, count)];
        cycleTable = Table.sharing(cycles, Range.ANY);
        var table = Table.sharing(rising, Range.BIT);
        for (int i = 0; i < count; i++) {
            nodes.add(count == 1 ? graph.constant(1) : graph.load(table, i));
        }
    }

    /** 1 at the edges of that clock. */
    Node rises(int clock) {
        return nodes.get(clock);
    }

    int count() {
        return nodes.size();
    }

    /** The inverse of {@link #rises}. Any other node stands for the first clock. */
    int number(Node clock) {
        return Math.max(0, nodes.indexOf(clock));
    }

    /** How many edges a clock has had. */
    Node cycle(Node clock) {
        return graph.load(cycleTable, number(clock));
    }

    void restart(int clock) {
        cycles[clock] = 0;
    }

    void beginEdge(long clocks) {
        for (int i = 0; i < rising.length; i++) {
            rising[i] = clocks >> i & 1;
        }
    }

    void endEdge() {
        for (int i = 0; i < rising.length; i++) {
            cycles[i] += rising[i];
        }
    }
}
