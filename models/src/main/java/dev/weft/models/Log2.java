package dev.weft.models;

/** A logarithm in 256ths of an octave that is cheap in hardware: a chord, and a small table of what lies above it. */
public final class Log2 {
    /** Of a logarithm. */
    public static final int FRACTION_BITS = 8;

    /** Of a fraction, which choose its {@link #bulge}. */
    public static final int BULGE_BITS = 5;

    private Log2() {}

    /** Within 4 of the true one. That of 0 is that of 1. */
    public static int of(long value) {
        int octaves = Long.SIZE - 1 - Long.numberOfLeadingZeros(Math.max(1, value));
        int fraction = (int) ((value << FRACTION_BITS) >> octaves) % (1 << FRACTION_BITS);
        return (octaves << FRACTION_BITS) + fraction + bulge(fraction >> (FRACTION_BITS - BULGE_BITS));
    }

    /** How far the logarithm lies above its chord, in that slice of an octave. */
    public static int bulge(int slice) {
        double middle = (slice + 0.5) / (1 << BULGE_BITS);
        return (int) Math.round((StrictMath.log1p(middle) / StrictMath.log(2) - middle) * (1 << FRACTION_BITS));
    }
}
