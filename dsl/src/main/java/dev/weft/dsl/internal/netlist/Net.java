package dev.weft.dsl.internal.netlist;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One value of a module. Nets are equal only to themselves, and their operands never form a cycle: feedback goes
 * through the statements that assign wires and registers.
 */
public final class Net {
    private static final AtomicLong MADE = new AtomicLong();

    /** Tells nets apart, and has no effect on any output. */
    final long serial = MADE.getAndIncrement();

    private final NetType type;
    private final Op op;
    private final List<Net> operands;
    private final Source source;

    public Net(NetType type, Op op, List<Net> operands, Source source) {
        this.type = type;
        this.op = op;
        this.operands = List.copyOf(operands);
        this.source = source;
    }

    public NetType type() {
        return type;
    }

    public Op op() {
        return op;
    }

    public List<Net> operands() {
        return operands;
    }

    public Net operand(int index) {
        return operands.get(index);
    }

    public Source source() {
        return source;
    }

    public @Nullable String name() {
        return source.name();
    }

    public Origin origin() {
        return source.origin();
    }

    public int width() {
        return type.width();
    }

    /** The value of a constant; null for any other net. */
    public @Nullable BigInteger constant() {
        return op instanceof Op.Constant constant ? constant.value() : null;
    }

    /** Whether the net gets its value from outside or from statements, and not from its operands. */
    public boolean declared() {
        return op instanceof Op.Input
                || op instanceof Op.Pin
                || op instanceof Op.Wire
                || op instanceof Op.Register
                || (op instanceof Op.Memory && !operands.isEmpty());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** Passes meet nets in about the order of their making, so a large design's tables then stay in the cache. */
    @Override
    public int hashCode() {
        return Long.hashCode(serial);
    }

    /** The name for messages. */
    @Override
    public String toString() {
        String name = name();
        return name != null ? name : "the signal of " + origin();
    }
}
