package dev.weft.models.jpeg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The zigzag order of a block (T.81, figure A.6). An index is {@code 8 * row + column}; a position counts the scan. */
public final class Zigzag {
    private static final int[] INDEX = IntStream.range(0, 64)
            .boxed()
            .sorted(Comparator.comparingInt(Zigzag::diagonal).thenComparingInt(Zigzag::alongDiagonal))
            .mapToInt(Integer::intValue)
            .toArray();
    private static final int[] POSITION = new int[64];

    static {
        for (int position = 0; position < 64; position++) {
            POSITION[INDEX[position]] = position;
        }
    }

    private Zigzag() {}

    /** The row-order index of the coefficient at a position of the scan. */
    public static int index(int position) {
        return INDEX[position];
    }

    /** The position in the scan of the coefficient at a row-order index. */
    public static int position(int index) {
        return POSITION[index];
    }

    /** Puts a block given in row order into zigzag order. */
    public static int[] scan(int[] block) {
        return pick(block, INDEX);
    }

    /** Puts a block given in zigzag order into row order. */
    public static int[] unscan(int[] scanned) {
        return pick(scanned, POSITION);
    }

    private static int[] pick(int[] block, int[] order) {
        if (block.length != 64) {
            throw new IllegalArgumentException("a block has 64 values, not " + block.length);
        }
        return Arrays.stream(order).map(i -> block[i]).toArray();
    }

    private static int diagonal(int index) {
        return index / 8 + index % 8;
    }

    /** Odd diagonals run downwards and even ones upwards. */
    private static int alongDiagonal(int index) {
        return diagonal(index) % 2 == 1 ? index : -index;
    }
}
