package dev.weft.models.dct;

import dev.weft.models.dct.internal.Fixed;
import java.util.Arrays;

/** The reciprocals of a flow graph's gains, in steps of 2^-scaleBits. */
final class ScaleFactors {
    private final long[] ofVector = new long[8];
    private final long[] ofBlock = new long[64];

    ScaleFactors(DctFormat format) {
        int bits = format.lengths().scaleBits();
        Arrays.setAll(ofVector, k -> Fixed.quantize(1 / format.passGain(k), bits));
        Arrays.setAll(ofBlock, i -> Fixed.quantize(1 / (format.passGain(i / 8) * format.passGain(i % 8)), bits));
    }

    /** The factor of a position among 8 or 64 values. */
    long at(int position, int size) {
        return size == 64 ? ofBlock[position] : ofVector[position];
    }
}
