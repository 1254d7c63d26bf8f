package dev.weft.dsl.internal.range;

import dev.weft.dsl.internal.netlist.NetType;
import java.math.BigInteger;

/** The integers from {@code min} to {@code max}. */
public record Interval(BigInteger min, BigInteger max) {
    public static Interval of(NetType type) {
        return new Interval(type.min(), type.max());
    }

    public Interval plus(Interval other) {
        return new Interval(min.add(other.min), max.add(other.max));
    }

    public Interval negate() {
        return new Interval(max.negate(), min.negate());
    }

    public Interval times(Interval other) {
        return times(other.min).union(times(other.max));
    }

    public Interval times(BigInteger factor) {
        return factor.signum() < 0
                ? negate().times(factor.negate())
                : new Interval(min.multiply(factor), max.multiply(factor));
    }

    /** Times 2^bits, rounded down. */
    public Interval shift(int bits) {
        return new Interval(min.shiftLeft(bits), max.shiftLeft(bits));
    }

    public Interval union(Interval other) {
        return new Interval(min.min(other.min), max.max(other.max));
    }

    /** The common part, which may be empty. */
    public Interval intersect(Interval other) {
        var low = min.max(other.min);
        var high = max.min(other.max);
        return new Interval(low, high);
    }

    public boolean isEmpty() {
        return min.compareTo(max) > 0;
    }

    public boolean contains(Interval other) {
        return union(other).equals(this);
    }
}
