package dev.weft.generators.encoder;

import dev.weft.generators.dct.Datapath;
import dev.weft.models.BadInputException;
import dev.weft.models.encoder.JpegEncoderModel;
import dev.weft.models.quant.QuantTables;

/**
 * The choices that change an encoder's ports and hardware, but not the file that a picture becomes.
 *
 * @param outputBytes in each word of the output: 1, 2 or 4
 * @param unscaled the tables that the {@code quality} input scales, if the format's are loadable
 */
public record EncoderOptions(
        PixelFormat input, int maxWidth, int outputBytes, Datapath datapath, QuantTables unscaled) {
    public EncoderOptions {
        if (maxWidth < 1 || maxWidth > JpegEncoderModel.MAX_SIZE) {
            throw new BadInputException("max-width cannot be " + maxWidth + "; give 1.." + JpegEncoderModel.MAX_SIZE);
        }
        if (datapath.lanes() != 1) {
            throw new BadInputException("the encoder codes one sample in each clock; give a datapath of one lane");
        }
        if (outputBytes != 1 && outputBytes != 2 && outputBytes != 4) {
            throw new BadInputException("output-bytes cannot be " + outputBytes + "; give 1, 2 or 4");
        }
    }

    /** With the serial DCT on multiplier blocks, and the standard's tables for the {@code quality} input. */
    public EncoderOptions(PixelFormat input, int maxWidth, int outputBytes) {
        this(input, maxWidth, outputBytes, Datapath.SERIAL, QuantTables.STANDARD);
    }
}
