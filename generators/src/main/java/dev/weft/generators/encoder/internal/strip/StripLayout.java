package dev.weft.generators.encoder.internal.strip;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Vec;
import dev.weft.generators.encoder.internal.Track;
import dev.weft.models.encoder.Sampling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a track's part of one row of MCUs, a strip, lies in RAM.
 *
 * <p>For 4:2:0 a pixel stands for two, one above the other, so a strip is always eight rows. A span is one such row of
 * one MCU, and has a slot in the RAM. A word is one pixel, or for a track of eight lanes a whole span.
 */
public record StripLayout(Track track, int maxWidth) {
    static final int ROWS = 8;

    public Sampling sampling() {
        return track.sampling();
    }

    public int wordPixels() {
        return track.lanes() == 1 ? 1 : 8 * sampling().across();
    }

    public int spanWords() {
        return 8 * sampling().across() / wordPixels();
    }

    /** Of a pixel as it comes, for all tracks. */
    int pixelBytes() {
        return sampling().blocks() / sampling().across();
    }

    /** Those of a pixel's bytes that this track keeps, counted from the highest. */
    List<Integer> bytes() {
        int luma = sampling().down();
        return IntStream.range(0, pixelBytes())
                .filter(i -> i < luma
                        ? track.hasLuma()
                        : track.last() > 0 && (sampling().across() == 2 || (i >= track.first() && i <= track.last())))
                .boxed()
                .toList();
    }

    public int wordBits() {
        return 8 * bytes().size() * wordPixels();
    }

    public int paddedWidth() {
        return sampling().columns(maxWidth) * 8 * sampling().across();
    }

    public int words() {
        return ROWS * paddedWidth() / wordPixels();
    }

    /** For each pixel of the row that waits for its partner in 4:2:0: luma and a sum of two chroma samples. */
    public int evenRowBits() {
        return sampling().down() == 2 ? 8 + 9 : 0;
    }

    /** An MCU's place in the strip. */
    NumType column() {
        return unsigned(Math.max(1, range(0, sampling().columns(maxWidth) - 1L).width()));
    }

    NumType slot() {
        return unsigned(column().width() + 3);
    }

    /** The RAM's address for a word of a span, which matters only while {@code used} is true. */
    Num address(Num slot, Num word, Bool used) {
        return Bits.concat(slot, word).toUnsigned().assume(range(0, words() - 1L), used);
    }

    /** The ways to take a clock's samples from a word: for each byte that is kept, and in a span for each block across. */
    Vec<Bits> picks(Bits word) {
        var pixels = word.split(wordPixels());
        int across = wordPixels() == 1 ? 1 : sampling().across();
        List<Bits> picks = new ArrayList<>();
        for (int index : bytes()) {
            var samples = pixels.stream()
                    .map(pixel -> pixel.split(pixelBytes()).get(index))
                    .toList();
            boolean luma = index < sampling().down();
            for (int block = 0; block < across; block++) {
                int right = block;
                picks.add(Bits.concat(IntStream.range(0, track.lanes())
                        .mapToObj(i -> samples.get(luma ? 8 * right + i : across * i + right))
                        .toList()));
            }
        }
        return Vec.of(picks);
    }

    public String describePixel() {
        return switch (sampling()) {
            case GRAY -> "Y";
            case YUV444 -> "Y & Cb & Cr";
            case YUV422 -> "Y & C, where C is Cb and Cr in turn";
            case YUV420 -> "upper Y & lower Y & C, where C is Cb and Cr in turn";
        };
    }
}
