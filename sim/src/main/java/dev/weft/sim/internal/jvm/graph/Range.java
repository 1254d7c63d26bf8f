package dev.weft.sim.internal.jvm.graph;

import java.util.function.LongBinaryOperator;

/**
 * The values that a node can take. Unlike a net's type it holds for garbage too, so it is what decides whether a mask
 * can be left out.
 */
public record Range(long min, long max) {
    public static final Range ANY = new Range(Long.MIN_VALUE, Long.MAX_VALUE);
    public static final Range BIT = new Range(0, 1);

    /** All that fits in some bits. 64 unsigned bits use the sign bit as any other. */
    public static Range ofBits(int width, boolean signed) {
        if (width >= Long.SIZE) {
            return ANY;
        }
        return signed ? new Range(-1L << (width - 1), ~(-1L << (width - 1))) : new Range(0, ~(-1L << width));
    }

    public boolean contains(Range other) {
        return min <= other.min && other.max <= max;
    }

    public boolean signed() {
        return min < 0;
    }

    public int width() {
        long magnitude = Math.max(max, signed() ? ~min : 0);
        return Long.SIZE - Long.numberOfLeadingZeros(magnitude) + (signed() ? 1 : 0);
    }

    /** Widened to whole bits. */
    public Range filled() {
        return ofBits(width(), signed());
    }

    /** Every bit that is set in some value. */
    public long ones() {
        return signed() ? -1 : filled().max;
    }

    Range union(Range other) {
        return new Range(Math.min(min, other.min), Math.max(max, other.max));
    }

    /** The results of an operation that has its extremes at the corners, and throws where it overflows. */
    Range corners(Range other, LongBinaryOperator exact) {
        try {
            long a = exact.applyAsLong(min, other.min);
            long b = exact.applyAsLong(min, other.max);
            long c = exact.applyAsLong(max, other.min);
            long d = exact.applyAsLong(max, other.max);
            return new Range(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
        } catch (ArithmeticException overflow) {
            return ANY;
        }
    }
}
