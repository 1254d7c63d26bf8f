package dev.weft.models.accelerator;

import dev.weft.models.encoder.EncoderFormat;
import dev.weft.models.encoder.JpegEncoderModel;

/** The block encoder, bit for bit. It remembers the last block's DC level. */
public final class BlockEncoderModel {
    private final JpegEncoderModel encoder;
    private long predictor;

    /** With the format's DCT and luma table. */
    public BlockEncoderModel(EncoderFormat format) {
        encoder = new JpegEncoderModel(format);
    }

    /** From 64 pixels row by row to levels in zigzag order, of which the first is a difference. */
    public long[] encode(long[] pixels) {
        long[] levels = encoder.levels(pixels, 0);
        levels[0] -= predictor;
        predictor += levels[0];
        return levels;
    }
}
