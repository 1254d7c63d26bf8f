package dev.weft.sim.internal.jvm.graph;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** An array of words: a memory, or slots through which the compiled code meets the rest. */
public final class Table implements Place {
    private final Range range;
    private final Object array;
    private final IntToLongFunction initial;

    private Table(Range range, Object array, IntToLongFunction initial) {
        this.range = range;
        this.array = array;
        this.initial = initial;
    }

    /** An array that Java code shares with the compiled code, which may use only constant addresses in it. */
    public static Table sharing(long[] slots, Range range) {
        return new Table(range, slots, slot -> 0);
    }

    /** Padded to a power of two, so that a mask keeps any address inside and HotSpot drops the bounds check. */
    public static Table of(int depth, Range range, IntToLongFunction word) {
        int length = Math.max(1, Integer.highestOneBit(depth - 1) * 2);
        Object array = Range.ofBits(Short.SIZE, true).contains(range) ? new short[length] : new long[length];
        var table = new Table(range, array, i -> i < depth ? word.applyAsLong(i) : 0);
        table.powerUp();
        return table;
    }

    /** Gives every word its initial value. */
    public void powerUp() {
        if (array instanceof short[] words) {
            for (int i = 0; i < words.length; i++) {
                words[i] = (short) initial.applyAsLong(i);
            }
        } else {
            Arrays.setAll((long[]) array, initial);
        }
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
