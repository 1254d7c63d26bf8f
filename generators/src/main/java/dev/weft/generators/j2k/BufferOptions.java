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
        /** The lowest in frequency, as in Bach's paper. */
        LOWEST,
        /** The finest, which fills soonest. The input then need never wait. */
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
