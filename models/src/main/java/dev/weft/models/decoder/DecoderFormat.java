package dev.weft.models.decoder;

import dev.weft.models.BadInputException;

/**
 * All that decides what a decoder gives for a file.
 *
 * @param maxWidth the widest picture in raster order; MCU order takes any width
 */
public record DecoderFormat(PixelOrder order, int maxWidth) {
    /** The most that a frame header can say. */
    public static final int WIDEST = 65_535;

    public static final DecoderFormat MCU_ORDER = new DecoderFormat(PixelOrder.MCU, WIDEST);

    public DecoderFormat {
        if (maxWidth < 1 || maxWidth > WIDEST) {
            throw new BadInputException("max-width cannot be " + maxWidth + "; give 1.." + WIDEST);
        }
    }

    public static DecoderFormat raster(int maxWidth) {
        return new DecoderFormat(PixelOrder.RASTER, maxWidth);
    }

    boolean takes(Geometry frame) {
        return order == PixelOrder.MCU || frame.leastMaxWidth() <= maxWidth;
    }
}
