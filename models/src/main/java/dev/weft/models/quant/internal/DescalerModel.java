package dev.weft.models.quant.internal;

import dev.weft.models.dct.Architecture;
import dev.weft.models.dct.DctFormat;
import dev.weft.models.jpeg.Zigzag;
import java.util.stream.IntStream;

/** Takes a scaled DCT's gains out of its coefficients, for a quantiser that cannot fold them into its steps. */
public record DescalerModel(DctFormat source) {
    public static final int FACTOR_BITS = 16;

    /** Of the results. */
    public static final int FRACTION_BITS = 4;

    /** The inverse of the gain at a position in zigzag order, in steps of 2^-FACTOR_BITS. */
    public long factor(int position) {
        int index = Zigzag.index(position);
        return Math.round((1 << FACTOR_BITS) / (source.portGain(index / 8) * source.portGain(index % 8)));
    }

    /** For a block in zigzag order. */
    public long[] descale(long[] block) {
        int dropped = FACTOR_BITS + source.lengths().fractionBits() - FRACTION_BITS;
        return IntStream.range(0, 64)
                .mapToLong(i -> (block[i] * factor(i) + (1L << (dropped - 1))) >> dropped)
                .toArray();
    }

    /** A format whose coefficients are like the results. */
    public DctFormat result() {
        DctFormat plain = DctFormat.forward(Architecture.MATRIX);
        return plain.withLengths(plain.lengths().withFractionBits(FRACTION_BITS));
    }
}
