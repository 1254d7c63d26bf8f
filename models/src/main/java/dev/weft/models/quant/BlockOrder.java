package dev.weft.models.quant;

import dev.weft.models.jpeg.Zigzag;
import java.util.stream.IntStream;

/** An order in which the 64 coefficients of a block travel. */
public enum BlockOrder {
    /** Column by column, as the DCT gives them and the IDCT takes them. */
    COLUMNS,
    ZIGZAG;

    /** {@code 8 * row + column} of the coefficient at a position. */
    public int index(int position) {
        return this == ZIGZAG ? Zigzag.index(position) : position % 8 * 8 + position / 8;
    }

    /** The position of the coefficient at {@code 8 * row + column}. */
    public int position(int index) {
        return this == ZIGZAG ? Zigzag.position(index) : index(index);
    }

    /** A block in this order, from the same block in another. */
    public long[] from(BlockOrder other, long[] block) {
        return IntStream.range(0, 64)
                .mapToLong(position -> block[other.position(index(position))])
                .toArray();
    }
}
