package dev.weft.generators.encoder.internal.strip;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.models.encoder.Sampling;

/**
 * How one row of MCUs, a strip, lies in RAM.
 *
 * <p>A word holds the samples of one pixel, or for 4:2:0 of two pixels one above the other, so a strip is always eight
 * rows of words. A tile is one such row of one MCU. Each tile has a slot in the RAM.
 */
public record StripLayout(Sampling sampling, int maxWidth) {
    static final int ROWS = 8;

    public int tileWords() {
        return 8 * sampling.across();
    }

    public int wordBytes() {
        return sampling.blocks() / sampling.across();
    }

    public int paddedWidth() {
        return sampling.columns(maxWidth) * tileWords();
    }

    public int words() {
        return ROWS * paddedWidth();
    }

    /** Of the row that waits for its partner in 4:2:0, in a RAM of its own: luma and a sum of two chroma samples. */
    public int evenRowBits() {
        return sampling.down() == 2 ? 8 + 9 : 0;
    }

    /** An MCU's place in the strip. */
    NumType column() {
        return unsigned(Math.max(1, range(0, sampling.columns(maxWidth) - 1L).width()));
    }

    NumType slot() {
        return unsigned(column().width() + 3);
    }

    /** The RAM's address for a word of a tile, which matters only while {@code used} is true. */
    Num address(Num slot, Num word, Bool used) {
        return Bits.concat(slot, word).toUnsigned().assume(range(0, words() - 1L), used);
    }

    public String describeWord() {
        return switch (sampling) {
            case GRAY -> "Y";
            case YUV444 -> "Y & Cb & Cr";
            case YUV422 -> "Y & C, where C is Cb and Cr in turn";
            case YUV420 -> "upper Y & lower Y & C, where C is Cb and Cr in turn";
        };
    }
}
