package dev.weft.sim.internal.jvm.graph;

import java.lang.reflect.Array;
import java.util.function.IntToLongFunction;

/** An array of words: a memory, or slots through which the compiled code meets the rest. */
public final class Table implements Place {
    private final Range range;
    private final Object array;

    private Table(Range range, Object array) {
        this.range = range;
        this.array = array;
    }

    /** An array that Java code shares with the compiled code, which may use only constant addresses in it. */
    public static Table sharing(long[] slots, Range range) {
        return new Table(range, slots);
    }

    /** Padded to a power of two, so that a mask keeps any address inside and HotSpot drops the bounds check. */
    public static Table of(int depth, Range range, IntToLongFunction word) {
        int length = Math.max(1, Integer.highestOneBit(depth - 1) * 2);
        if (Range.ofBits(Short.SIZE, true).contains(range)) {
            var words = new short[length];
            for (int i = 0; i < depth; i++) {
                words[i] = (short) word.applyAsLong(i);
            }
            return new Table(range, words);
        }
        var words = new long[length];
        for (int i = 0; i < depth; i++) {
            words[i] = word.applyAsLong(i);
        }
        return new Table(range, words);
    }

    @Override
    public Range range() {
        return range;
    }

    /** A {@code short[]} or a {@code long[]}. */
    public Object array() {
        return array;
    }

    public int length() {
        return Array.getLength(array);
    }
}
