package dev.weft.models.dct.internal;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;

/** Integer arithmetic with a binary point that the caller keeps track of. */
public final class Fixed {
    private Fixed() {}

    /** The nearest integer to {@code value * 2^bits}. */
    public static long quantize(double value, int bits) {
        return Math.round(Math.abs(Math.scalb(value, bits))) * (value < 0 ? -1 : 1);
    }

    /** Drops bits, rounding halves up. A negative count appends zeros. */
    public static long up(long value, int bits) {
        return bits <= 0 ? value << -bits : (value + (1L << (bits - 1))) >> bits;
    }

    /** Drops bits, rounding halves to even. A negative count appends zeros. */
    public static long even(long value, int bits) {
        return bits <= 0 ? value << -bits : (value + (1L << (bits - 1)) - 1 + ((value >> bits) & 1)) >> bits;
    }

    public static long[] map(long[] values, LongUnaryOperator function) {
        long[] result = new long[values.length];
        Arrays.setAll(result, i -> function.applyAsLong(values[i]));
        return result;
    }

    /** Applies a pass to each run of 8 values. */
    public static long[] eachVector(long[] values, UnaryOperator<long[]> pass) {
        long[] result = new long[values.length];
        for (int start = 0; start < values.length; start += 8) {
            System.arraycopy(pass.apply(Arrays.copyOfRange(values, start, start + 8)), 0, result, start, 8);
        }
        return result;
    }

    public static long[] transpose(long[] block) {
        long[] result = new long[64];
        Arrays.setAll(result, i -> block[i % 8 * 8 + i / 8]);
        return result;
    }
}
