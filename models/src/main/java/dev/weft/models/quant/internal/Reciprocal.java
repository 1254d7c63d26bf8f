package dev.weft.models.quant.internal;

import dev.weft.models.dct.DctFormat;
import dev.weft.models.quant.BlockOrder;
import dev.weft.models.quant.QuantTables;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rounded division as one signed multiplication by 17 bits.
 *
 * <p>The factor is always a little too large, which carries a tie away from zero whatever its sign, so neither the
 * magnitude nor the sign needs logic of its own. For a 12-bit integer and a divisor of 1..255 the excess is less than
 * the distance from any other quotient to a tie, and so the result is exact.
 *
 * @param fine whether the factor has {@link #FINE_BITS} fraction bits; the large ones have {@link #COARSE_BITS}
 */
public record Reciprocal(int factor, boolean fine) {
    public static final int FACTOR_BITS = 17;
    public static final int COARSE_BITS = 16;
    public static final int FINE_BITS = 20;

    /** For a divisor above one half. */
    public static Reciprocal of(double divisor) {
        if (!(divisor > 0.5)) {
            throw new IllegalArgumentException("a divisor must be above 0.5, not " + divisor);
        }
        int fine = (int) ((1 << FINE_BITS) / divisor) + 1;
        return fine < 1 << FACTOR_BITS
                ? new Reciprocal(fine, true)
                : new Reciprocal((int) ((1 << COARSE_BITS) / divisor) + 1, false);
    }

    /** 64 for each table, in the order in which the coefficients come, with the gains that the DCT left in them. */
    public static List<Reciprocal> forSteps(QuantTables tables, BlockOrder order, DctFormat source) {
        return tables.tables().stream()
                .flatMap(table -> IntStream.range(0, 64)
                        .map(order::index)
                        .mapToObj(i -> of(table.get(i) * source.portGain(i / 8) * source.portGain(i % 8))))
                .toList();
    }

    /** The nearest whole quotient of a value that is given in steps of 2^-fractionBits. */
    public int divide(long value, int fractionBits) {
        int shift = (fine ? FINE_BITS : COARSE_BITS) + fractionBits;
        return (int) ((value * factor + (1L << (shift - 1))) >> shift);
    }
}
