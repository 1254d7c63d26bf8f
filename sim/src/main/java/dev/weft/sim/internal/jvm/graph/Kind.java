package dev.weft.sim.internal.jvm.graph;

/** What a {@link Node} computes. Arithmetic is Java's on longs, and a truth value is 0 or 1. */
public enum Kind {
    CONSTANT,
    /** What a {@link Cell} held when the phase began. */
    READ,
    /** The word of a {@link Table} at an address. */
    LOAD,
    ADD,
    SUBTRACT,
    MULTIPLY,
    AND,
    OR,
    XOR,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    EQUAL,
    LESS,
    /** Of a condition and two values, the first if the condition is 1. */
    MUX;

    private static final Range DISTANCES = new Range(0, Long.SIZE - 1);

    long apply(long a, long b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case SHIFT_LEFT -> a << b;
            case SHIFT_RIGHT -> a >> b;
            case EQUAL -> a == b ? 1 : 0;
            case LESS -> a < b ? 1 : 0;
            default -> throw new IllegalStateException(this + " is not binary");
        };
    }

    Range range(Range a, Range b) {
        return switch (this) {
            case ADD -> a.corners(b, Math::addExact);
            case SUBTRACT -> a.corners(b, Math::subtractExact);
            case MULTIPLY -> a.corners(b, Math::multiplyExact);
            case AND -> a.signed() && b.signed() ? a.union(b).filled() : new Range(0, Math.min(top(a), top(b)));
            case OR, XOR -> a.union(b).filled();
            case SHIFT_LEFT -> DISTANCES.contains(b) ? a.corners(b, Kind::shiftExact) : Range.ANY;
            case SHIFT_RIGHT -> DISTANCES.contains(b) ? a.corners(b, this::apply) : Range.ANY;
            case EQUAL -> a.max() < b.min() || b.max() < a.min() ? new Range(0, 0) : Range.BIT;
            case LESS -> new Range(apply(a.max(), b.min()), apply(a.min(), b.max()));
            default -> throw new IllegalStateException(this + " is not binary");
        };
    }

    boolean commutes() {
        return this == ADD || this == MULTIPLY || this == AND || this == OR || this == XOR || this == EQUAL;
    }

    private static long top(Range range) {
        return range.signed() ? Long.MAX_VALUE : range.max();
    }

    private static long shiftExact(long value, long distance) {
        if (value << distance >> distance != value) {
            throw new ArithmeticException();
        }
        return value << distance;
    }
}
