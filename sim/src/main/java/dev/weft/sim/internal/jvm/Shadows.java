package dev.weft.sim.internal.jvm;

import dev.weft.sim.internal.jvm.graph.Graph;
import dev.weft.sim.internal.jvm.graph.Kind;
import dev.weft.sim.internal.jvm.graph.Node;
import java.util.HashMap;
import java.util.Map;

/** How garbage spreads through logic, bit by bit. */
final class Shadows {
    /**
     * @param mask the bits of a value that depend on garbage
     * @param source where some of that garbage was read, as {@link Sources} codes it; meaningless if the mask is 0
     */
    record Shadow(Node mask, Node source) {}

    private final Graph graph;
    private final Node zero;
    private final Map<Node, Shadow> shadows = new HashMap<>();

    Shadows(Graph graph) {
        this.graph = graph;
        zero = graph.constant(0);
    }

    Shadow of(Node node) {
        Shadow shadow = shadows.get(node);
        return shadow != null ? shadow : new Shadow(zero, zero);
    }

    /** Bits that are 0 in every value of the node are never garbage. */
    void put(Node node, Shadow shadow) {
        shadows.put(
                node,
                new Shadow(graph.and(shadow.mask, graph.constant(node.range().ones())), shadow.source));
    }

    /** The shadow of an operation, from those of its operands. A load gets only what its address gives it. */
    Shadow derive(Node node) {
        Shadow first = of(node.operand(0));
        if (node.kind() == Kind.LOAD) {
            return new Shadow(everyBitIf(first.mask), first.source);
        } else if (node.kind() == Kind.MUX) {
            return mux(node.operand(0), node.operand(1), node.operand(2));
        }
        Shadow second = of(node.operand(1));
        return new Shadow(mask(node, first.mask, second.mask), either(first, second).source);
    }

    Shadow either(Shadow a, Shadow b) {
        Node source = b.mask.is(0) ? a.source : graph.mux(graph.nonzero(a.mask), a.source, b.source);
        return new Shadow(graph.or(a.mask, b.mask), source);
    }

    private Node mask(Node node, Node maskA, Node maskB) {
        Node a = node.operand(0);
        Node b = node.operand(1);
        Node any = graph.or(maskA, maskB);
        return switch (node.kind()) {
            case ADD, SUBTRACT -> carried(any);
            case MULTIPLY -> carried(graph.or(unlessZero(maskA, b, maskB), unlessZero(maskB, a, maskA)));
            case AND -> graph.or(graph.and(maskA, graph.or(b, maskB)), graph.and(maskB, a));
            case OR -> graph.or(graph.and(maskA, graph.or(inverse(b), maskB)), graph.and(maskB, inverse(a)));
            case SHIFT_LEFT, SHIFT_RIGHT -> graph.or(graph.binary(node.kind(), maskA, b), everyBitIf(maskB));
            case EQUAL, LESS -> graph.nonzero(any);
            default -> any;
        };
    }

    /** A garbage condition spoils only the bits in which the arms differ. */
    private Shadow mux(Node condition, Node ifTrue, Node ifFalse) {
        Shadow choice = of(condition);
        Shadow yes = of(ifTrue);
        Shadow no = of(ifFalse);
        Node spoilt = graph.nonzero(choice.mask);
        Node differences = graph.or(graph.or(yes.mask, no.mask), graph.xor(ifTrue, ifFalse));
        Node source =
                yes.mask.is(0) ? no.source : no.mask.is(0) ? yes.source : graph.mux(condition, yes.source, no.source);
        return new Shadow(
                graph.mux(spoilt, differences, graph.mux(condition, yes.mask, no.mask)),
                graph.mux(spoilt, choice.source, source));
    }

    /** Every bit from the lowest that is set. */
    private Node carried(Node mask) {
        return graph.or(mask, graph.subtract(zero, mask));
    }

    private Node unlessZero(Node mask, Node factor, Node factorMask) {
        return graph.mux(graph.nonzero(graph.or(factor, factorMask)), mask, zero);
    }

    Node everyBitIf(Node value) {
        return graph.subtract(zero, graph.nonzero(value));
    }

    private Node inverse(Node value) {
        return graph.xor(value, graph.constant(-1));
    }
}
