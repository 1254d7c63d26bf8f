package dev.weft.sim.internal.jvm.graph;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One long, computed without side effects. A {@link Graph} makes each only once, so nodes compare by identity. */
public final class Node {
    private final Kind kind;
    private final List<Node> operands;
    private final @Nullable Place place;
    private final Range range;

    Node(Kind kind, List<Node> operands, @Nullable Place place, Range range) {
        this.kind = kind;
        this.operands = operands;
        this.place = place;
        this.range = range;
    }

    public Kind kind() {
        return kind;
    }

    public List<Node> operands() {
        return operands;
    }

    public Node operand(int index) {
        return operands.get(index);
    }

    /** What a READ or a LOAD reads. */
    public Place place() {
        return Objects.requireNonNull(place);
    }

    public Range range() {
        return range;
    }

    public boolean constant() {
        return kind == Kind.CONSTANT;
    }

    /** The value of a constant. */
    public long value() {
        return range.min();
    }

    public boolean is(long value) {
        return constant() && value() == value;
    }

    public boolean reads(Place other) {
        return other.equals(place);
    }

    /** Whether this is {@code operand(0)} with its lowest bit flipped: for a truth value, its opposite. */
    public boolean negation() {
        return kind == Kind.XOR && operand(1).is(1) && Range.BIT.contains(range);
    }
}
