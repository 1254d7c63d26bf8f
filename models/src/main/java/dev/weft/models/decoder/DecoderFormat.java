package dev.weft.models.decoder;

/**
 * All that decides what a decoder gives for a file.
 *
 * @param maxWidth the widest picture in raster order; MCU order takes any width
 */
public record DecoderFormat(PixelOrder order, int maxWidth) {
    public static final DecoderFormat MCU_ORDER = new DecoderFormat(PixelOrder.MCU, 65_535);

    public static final int MOST_BLOCKS_IN_MCU = 10;

    /** The line buffer has this many blocks for every 8 columns: two rows of MCUs in 4:4:4 or 4:2:0. */
    public static final int BUFFERED_BLOCKS = 6;

    public static DecoderFormat raster(int maxWidth) {
        return new DecoderFormat(PixelOrder.RASTER, maxWidth);
    }

    /** The widest picture whose MCUs are 8 columns wide and have more than {@link #BUFFERED_BLOCKS} blocks. */
    public int maxWidthOfTallMcus() {
        return maxWidth / 2;
    }

    boolean takes(Geometry frame) {
        return order == PixelOrder.MCU || leastMaxWidth(frame) <= maxWidth;
    }

    static int leastMaxWidth(Geometry frame) {
        boolean tall = frame.mcuWidth() == 8 && frame.blocksInMcu() > BUFFERED_BLOCKS;
        return tall ? 2 * frame.width() : frame.width();
    }
}
