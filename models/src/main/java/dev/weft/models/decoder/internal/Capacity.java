package dev.weft.models.decoder.internal;

/** What a decoder has room for. */
public final class Capacity {
    /** The standard's limit (T.81, B.2.3). */
    public static final int BLOCKS_IN_MCU = 10;

    /** The line buffer has this many blocks for every 8 columns: two rows of MCUs in 4:4:4 or 4:2:0. */
    public static final int BLOCKS_PER_COLUMN = 6;

    /** MCUs that are 8 pixels wide and have more blocks than that need a line buffer this many times as wide. */
    public static final int TALL_MCU_FACTOR = 2;

    /** The rest of a DC table's memory holds the counts of the long codes. A sound table needs 12. */
    public static final int DC_SYMBOLS = 128;

    private Capacity() {}
}
