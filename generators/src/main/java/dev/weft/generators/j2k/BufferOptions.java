package dev.weft.generators.j2k;

import dev.weft.generators.j2k.internal.Ranges;
import dev.weft.models.BadInputException;

/**
 * How a {@link CodeBlockBuffer} is built.
 *
 * @param blockSize the side of a code-block: 16, 32 or 64
 * @param maxWidth the widest picture, in pixels
 */
public record BufferOptions(int blockSize, int maxWidth, Memory storage, Priority priority) {
    /** Where the blocks wait. */
    public enum Memory {
        ON_CHIP,
        /** Behind a {@link MemoryPort}. */
        EXTERNAL
    }

    /** Which of the subbands that have a block waiting is served next. */
    public enum Priority {
        /**
         * The lowest in frequency, with one exception. Once reading has reached LH1 or HH1, a band of HL1 or LH1 that
         * fills waits for HH1's older band, whose room the input is about to need.
         */
        LOWEST,
        /** The lowest without exception, as in Bach's paper. The input of a tall frame then waits much longer. */
        STRICT,
        /** The finest, which fills soonest. The input then waits least. */
        FINEST
    }

    public BufferOptions {
        if (blockSize != 16 && blockSize != 32 && blockSize != 64) {
            throw new BadInputException("codeblock cannot be " + blockSize + "; give 16, 32 or 64");
        }
        Ranges.requireWidth(maxWidth);
    }

    /** On the chip, and with the lowest subband first. */
    public static BufferOptions of(int blockSize, int maxWidth) {
        return new BufferOptions(blockSize, maxWidth, Memory.ON_CHIP, Priority.LOWEST);
    }
}
