package dev.weft.sim.internal.jvm.code;

import dev.weft.sim.internal.jvm.graph.Effect;
import dev.weft.sim.internal.jvm.graph.Node;
import java.util.List;

/** One statement of the generated code. */
sealed interface Step {
    Region region();

    /** The roots of the expressions that it evaluates. */
    List<Node> evaluates();

    /** Computes a node and keeps it for later steps. */
    record Keep(Region region, Node node) implements Step {
        @Override
        public List<Node> evaluates() {
            return node.operands();
        }
    }

    record Store(Region region, Effect effect) implements Step {
        @Override
        public List<Node> evaluates() {
            return effect.operands();
        }
    }
}
