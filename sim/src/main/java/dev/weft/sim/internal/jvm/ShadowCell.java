package dev.weft.sim.internal.jvm;

import dev.weft.sim.internal.jvm.Shadows.Shadow;
import dev.weft.sim.internal.jvm.graph.Cell;
import dev.weft.sim.internal.jvm.graph.Effect;
import dev.weft.sim.internal.jvm.graph.Graph;
import dev.weft.sim.internal.jvm.graph.Node;
import dev.weft.sim.internal.jvm.graph.Range;
import java.util.List;

/** Keeps the shadow of a register, or of a word on its way into a memory. */
record ShadowCell(Graph graph, Cell mask, Cell source) {
    ShadowCell(Graph graph, Range values) {
        this(graph, new Cell(values.filled(), 0), new Cell(Range.ANY, 0));
    }

    Shadow read() {
        return new Shadow(graph.read(mask), graph.read(source));
    }

    List<Effect> set(Shadow shadow, List<Effect.Guard> guards) {
        Node bits =
                graph.field(shadow.mask(), 0, mask.range().width(), mask.range().signed());
        return List.of(
                new Effect(guards, mask, null, bits),
                new Effect(guards, source, null, shadow.source()).when(graph.nonzero(bits)));
    }
}
