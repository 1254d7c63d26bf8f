package dev.weft.sim.internal.jvm.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Stores a value if every guard holds. The effects of one phase all see the cells as they were before it; a phase must
 * not load the words of a table that it stores.
 *
 * @param guards outermost first; effects that start with the same ones share an {@code if}
 * @param address null for a cell
 */
public record Effect(
        List<Guard> guards, Place target, @Nullable Node address, Node value) {
    /** Deeper multiplexers stay expressions, since they may share arms and every arm would be a store. */
    private static final int DEEPEST = 4;

    /** Holds if the truth value is {@code sense}. */
    public record Guard(Node condition, boolean sense) {}

    public static Effect set(Cell cell, Node value) {
        return new Effect(List.of(), cell, null, value);
    }

    public static Effect store(Table table, Node address, Node value) {
        return new Effect(List.of(), table, address, value);
    }

    /** The same effect, only where some more truth values are 1. */
    public Effect when(Node... conditions) {
        Effect result = this;
        for (Node condition : conditions) {
            boolean negated = condition.negation();
            result = result.guarded(negated ? condition.operand(0) : condition, !negated, value);
        }
        return result;
    }

    /**
     * Gives a cell its next value. A multiplexer that may keep the old one becomes guards, so that a register with an
     * enable costs nothing while it holds.
     */
    public static List<Effect> update(Cell cell, Node next, Predicate<Node> mayGuard) {
        List<Effect> effects = new ArrayList<>();
        set(cell, next).split(DEEPEST, mayGuard, effects);
        return effects;
    }

    private void split(int depth, Predicate<Node> mayGuard, List<Effect> into) {
        if (value.reads(target)) {
            return;
        }
        if (mayHold(value, depth) && mayGuard.test(value.operand(0))) {
            guarded(value.operand(0), false, value.operand(2)).split(depth - 1, mayGuard, into);
            guarded(value.operand(0), true, value.operand(1)).split(depth - 1, mayGuard, into);
        } else {
            into.add(this);
        }
    }

    private boolean mayHold(Node next, int depth) {
        return next.reads(target)
                || (depth > 0
                        && next.kind() == Kind.MUX
                        && (mayHold(next.operand(1), depth - 1) || mayHold(next.operand(2), depth - 1)));
    }

    private Effect guarded(Node condition, boolean sense, Node stored) {
        List<Guard> more = new ArrayList<>(guards);
        more.add(new Guard(condition, sense));
        return new Effect(more, target, address, stored);
    }

    /** The conditions, outermost first, and then the operands. */
    public List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        guards.forEach(guard -> nodes.add(guard.condition));
        nodes.addAll(operands());
        return nodes;
    }

    /** The address, if there is one, and the value. */
    public List<Node> operands() {
        return address == null ? List.of(value) : List.of(address, value);
    }
}
