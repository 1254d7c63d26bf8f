package dev.weft.models.encoder;

/** How much chroma a file keeps, and so the shape of its minimum coded unit (MCU). */
public enum Sampling {
    YUV420("420", 2, 2, 3),
    YUV422("422", 2, 1, 3),
    YUV444("444", 1, 1, 3),
    GRAY("gray", 1, 1, 1);

    private final String spelling;
    private final int across;
    private final int down;
    private final int components;

    Sampling(String spelling, int across, int down, int components) {
        this.spelling = spelling;
        this.across = across;
        this.down = down;
        this.components = components;
    }

    /** Luma blocks across an MCU. */
    public int across() {
        return across;
    }

    /** Luma blocks down an MCU. */
    public int down() {
        return down;
    }

    public int components() {
        return components;
    }

    public int lumaBlocks() {
        return across * down;
    }

    /** Blocks in an MCU: those of luma row by row, then Cb and Cr. */
    public int blocks() {
        return lumaBlocks() + components - 1;
    }

    /** The component of an MCU's block. */
    public int component(int block) {
        return Math.max(0, block - lumaBlocks() + 1);
    }

    /** MCUs across a picture. */
    public int columns(int width) {
        return (width + 8 * across - 1) / (8 * across);
    }

    /** MCUs down a picture. */
    public int rows(int height) {
        return (height + 8 * down - 1) / (8 * down);
    }

    /** The samples that are coded for a picture, padding included. */
    public long samples(int width, int height) {
        return 64L * blocks() * columns(width) * rows(height);
    }

    @Override
    public String toString() {
        return spelling;
    }
}
