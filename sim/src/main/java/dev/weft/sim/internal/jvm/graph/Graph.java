package dev.weft.sim.internal.jvm.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes nodes. It folds constants and identities, and gives equal expressions the same node. */
public final class Graph {
    private record Key(
            Kind kind, List<Node> operands, @Nullable Place place, long value) {}

    private final Map<Key, Node> nodes = new HashMap<>();

    public Node constant(long value) {
        return nodes.computeIfAbsent(
                new Key(Kind.CONSTANT, List.of(), null, value),
                key -> new Node(Kind.CONSTANT, List.of(), null, new Range(value, value)));
    }

    public Node read(Cell cell) {
        return node(Kind.READ, List.of(), cell, cell.range());
    }

    public Node load(Table table, Node address) {
        return node(Kind.LOAD, List.of(address), table, table.range());
    }

    public Node load(Table table, int slot) {
        return load(table, constant(slot));
    }

    /** A load that is never merged with another, so that it can stand for one read port. */
    public Node port(Table table, Node address) {
        return new Node(Kind.LOAD, List.of(address), table, table.range());
    }

    public Node add(Node a, Node b) {
        return binary(Kind.ADD, a, b);
    }

    public Node subtract(Node a, Node b) {
        return binary(Kind.SUBTRACT, a, b);
    }

    public Node multiply(Node a, Node b) {
        return binary(Kind.MULTIPLY, a, b);
    }

    public Node and(Node a, Node b) {
        return binary(Kind.AND, a, b);
    }

    public Node or(Node a, Node b) {
        return binary(Kind.OR, a, b);
    }

    public Node xor(Node a, Node b) {
        return binary(Kind.XOR, a, b);
    }

    public Node equal(Node a, Node b) {
        return binary(Kind.EQUAL, a, b);
    }

    public Node less(Node a, Node b) {
        return binary(Kind.LESS, a, b);
    }

    public Node not(Node truth) {
        return xor(truth, constant(1));
    }

    public Node nonzero(Node a) {
        return not(equal(a, constant(0)));
    }

    public Node shiftLeft(Node a, int distance) {
        return binary(Kind.SHIFT_LEFT, a, constant(distance));
    }

    public Node shiftRight(Node a, int distance) {
        return binary(Kind.SHIFT_RIGHT, a, constant(Math.min(distance, Long.SIZE - 1)));
    }

    /** Up to 64 bits of a value whose sign extends without end. */
    public Node field(Node a, int low, int width, boolean signed) {
        Node shifted = shiftRight(a, low);
        Range wanted = Range.ofBits(width, signed);
        if (wanted.contains(shifted.range())) {
            return shifted;
        } else if (!signed) {
            return and(shifted, constant(wanted.max()));
        }
        int spare = Long.SIZE - width;
        return shiftRight(low <= spare ? shiftLeft(a, spare - low) : shiftLeft(shifted, spare), spare);
    }

    public Node mux(Node condition, Node ifTrue, Node ifFalse) {
        if (condition.constant()) {
            return condition.is(0) ? ifFalse : ifTrue;
        } else if (condition.negation()) {
            return mux(condition.operand(0), ifFalse, ifTrue);
        }
        Node yes = knowing(condition, ifTrue, 1);
        Node no = knowing(condition, ifFalse, 2);
        if (yes.equals(no)) {
            return yes;
        } else if (yes.constant()
                && no.constant()
                && Range.BIT.contains(yes.range().union(no.range()))) {
            return xor(condition, no);
        }
        return node(Kind.MUX, List.of(condition, yes, no), null, yes.range().union(no.range()));
    }

    private static Node knowing(Node condition, Node arm, int side) {
        return arm.kind() == Kind.MUX && arm.operand(0).equals(condition) ? arm.operand(side) : arm;
    }

    public Node binary(Kind kind, Node a, Node b) {
        if (a.constant() && b.constant()) {
            return constant(kind.apply(a.value(), b.value()));
        } else if (a.constant() && kind.commutes()) {
            return binary(kind, b, a);
        }
        Node simpler = b.constant() ? withConstant(kind, a, b) : a.equals(b) ? withItself(kind, a) : null;
        return simpler != null ? simpler : node(kind, List.of(a, b), null, kind.range(a.range(), b.range()));
    }

    private @Nullable Node withConstant(Kind kind, Node a, Node b) {
        long value = b.value();
        boolean associates = kind == Kind.ADD || kind == Kind.AND || kind == Kind.XOR;
        if (associates && a.kind() == kind && a.operand(1).constant()) {
            return binary(kind, a.operand(0), binary(kind, a.operand(1), b));
        }
        long used = a.range().ones();
        return switch (kind) {
            case SUBTRACT -> add(a, constant(-value));
            case ADD, XOR, SHIFT_LEFT, SHIFT_RIGHT -> value == 0 ? a : null;
            case MULTIPLY -> value == 1 ? a : null;
            case AND -> (value & used) == used ? a : (value & used) == 0 ? constant(0) : null;
            case OR -> value == 0 ? a : (value & used) == used ? b : null;
            case EQUAL -> used == 1 && Range.BIT.contains(b.range()) ? xor(a, not(b)) : null;
            default -> null;
        };
    }

    private @Nullable Node withItself(Kind kind, Node a) {
        return switch (kind) {
            case AND, OR -> a;
            case SUBTRACT, XOR, LESS -> constant(0);
            case EQUAL -> constant(1);
            default -> null;
        };
    }

    private Node node(Kind kind, List<Node> operands, @Nullable Place place, Range range) {
        if (range.min() == range.max()) {
            return constant(range.min());
        }
        return nodes.computeIfAbsent(new Key(kind, operands, place, 0), key -> new Node(kind, operands, place, range));
    }
}
