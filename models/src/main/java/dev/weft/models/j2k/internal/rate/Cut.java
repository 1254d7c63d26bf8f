package dev.weft.models.j2k.internal.rate;

import java.util.Arrays;

/**
 * How a code-block's indices are made coarser. Each stands for the middle of its interval, which is multiplied by the
 * frame's scale and then loses some bit-planes. The dead zone makes up what is left of the coarseness.
 *
 * @param eighths the scale
 * @param threshold the least magnitude that does not become 0, in {@link #ONE}ths of the new step
 */
public record Cut(int eighths, int planes, int threshold) {
    public static final int FRACTION_BITS = 4;
    public static final int ONE = 1 << FRACTION_BITS;

    /** A block's header and ending cost more than it is worth, unless the sum of its squares is above this. */
    public static final int FAINT = 8;

    /** What a magnitude adds to a block's worth: its square, up to where that decides. */
    public static int worth(int magnitude) {
        return magnitude > 2 ? FAINT + 1 : magnitude * magnitude;
    }

    public int[] apply(int[] indices) {
        return Arrays.stream(indices).map(this::apply).toArray();
    }

    /** Of a block that has been cut. Where no plane is dropped, every index counts. */
    public boolean isWorthSending(int[] cut) {
        return Arrays.stream(cut).map(index -> worth(Math.abs(index))).sum() > (planes > 0 ? FAINT : 0);
    }

    private int apply(int index) {
        long scaled = ((2L * Math.abs(index) + 1) * eighths) >> planes;
        return scaled < threshold ? 0 : Integer.signum(index) * (int) Math.max(1, scaled >> FRACTION_BITS);
    }
}
