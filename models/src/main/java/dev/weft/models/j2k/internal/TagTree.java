package dev.weft.models.j2k.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Codes a grid of small numbers as what each exceeds the least of its group of four by (T.800 B.10.2). */
final class TagTree {
    private final int width;
    private final int[] values;

    /** What a decoder knows each value to be at least; one more than the value once it knows it exactly. */
    private final int[] told;

    private final @Nullable TagTree parent;

    /** The values are given row by row. */
    TagTree(int width, int[] values) {
        this.width = width;
        this.values = values;
        told = new int[values.length];
        parent = values.length == 1 ? null : new TagTree((width + 1) / 2, leastOfEachGroup());
    }

    private int[] leastOfEachGroup() {
        int[] least = new int[groupOf(values.length - 1) + 1];
        Arrays.fill(least, Integer.MAX_VALUE);
        for (int i = 0; i < values.length; i++) {
            least[groupOf(i)] = Math.min(least[groupOf(i)], values[i]);
        }
        return least;
    }

    private int groupOf(int index) {
        return index / width / 2 * ((width + 1) / 2) + index % width / 2;
    }

    /** Tells a value if it is below the threshold, and otherwise that it is not. Returns the bound that is then known. */
    int tell(int index, int threshold, HeaderBits bits) {
        if (parent != null) {
            told[index] = Math.max(told[index], parent.tell(groupOf(index), threshold, bits));
        }
        for (; told[index] < threshold && told[index] <= values[index]; told[index]++) {
            bits.put(told[index] == values[index]);
        }
        return Math.min(told[index], values[index]);
    }
}
