package dev.weft.models.encoder.internal.rate;

import dev.weft.models.Log2;
import dev.weft.models.encoder.Sampling;

/** How quality and shedding follow from sizes. A logarithm is a {@link Log2}. */
public final class RateLaw {
    /** A frame's MCUs fall into this many equal parts, after each of which the shedding is worked out anew. */
    public static final int PARTS = 256;

    /** A frame's demand stops counting at 2 to this power, which is twice the largest budget. */
    public static final int DEMAND_BITS = 28;

    /** The schedule leaves 2 to minus this power of the slack for surprises in the last MCUs. */
    public static final int MARGIN_BITS = 5;

    /** The demand of a frame whose parts are taken to be alike, with the margin. */
    public static final int EVEN_TOTAL = PARTS + (PARTS >> MARGIN_BITS);

    /** In a new scene, a level is shed for each 2 to this power, as a logarithm, by which the slack is short. */
    public static final int GAIN_BITS = 2;

    /** The most that {@link #calm} gives. */
    public static final int MOST_CALM = 3;

    /** With this shortfall, which is half the slack, the budget would not last to the frame's end at a lower gain. */
    public static final int URGENT = 1 << Log2.FRACTION_BITS;

    /** More shedding than this means a new scene, of which the last frame's spread says nothing. */
    public static final int NEW_SCENE = Shedding.ALL_FAINT;

    /** From this part on, it is more likely that something has moved into the last rows. */
    public static final int TOO_LATE = PARTS * 3 / 4;

    /** Above this quality the steps are so fine that little but DC would fit of a busier scene. */
    public static final int FINE_QUALITY = 90;

    /** These two say when a row is {@link #busier}. */
    public static final int LEAP_BITS = 2;

    public static final int LEAST_LEAP = 16;

    /** Each level above this one takes much of what is left of a block, so that to overshoot would leave a grey band. */
    private static final int KNEE = 16;

    /** The error that each of those levels takes. */
    private static final int STEEP = 7;

    /** Qualities, and the mean over photographs of the octaves by which their files are larger than at quality 1. */
    private static final int[] QUALITIES = {
        1, 2, 3, 5, 7, 10, 15, 20, 30, 40, 50, 60, 70, 75, 80, 85, 90, 93, 95, 97, 98, 99, 100
    };

    private static final double[] OCTAVES = {
        0, 0.05, 0.33, 1.28, 1.88, 2.46, 3.06, 3.45, 3.95, 4.28, 4.55, 4.79, 5.11, 5.28, 5.52, 5.8, 6.19, 6.48, 6.78,
        7.14, 7.34, 7.63, 7.81
    };

    private RateLaw() {}

    /** The logarithm of a usual photograph's size at a quality of 1..100, over that at 1. It is a multiple of 4. */
    public static int size(int quality) {
        int knot = 1;
        while (QUALITIES[knot] < quality) {
            knot++;
        }
        double along = (double) (quality - QUALITIES[knot - 1]) / (QUALITIES[knot] - QUALITIES[knot - 1]);
        return 4 * (int) Math.round(64 * (OCTAVES[knot - 1] + along * (OCTAVES[knot] - OCTAVES[knot - 1])));
    }

    /** The demand of an MCU of a usual photograph at quality 1. It is a power of two. */
    public static int usualDemand(Sampling sampling) {
        return 2 * sampling.lumaBlocks();
    }

    /** Whether a frame's first row shows a cut to more detail. A row's detail is the sum of its steps from MCU to MCU. */
    public static boolean busier(long detail, long detailBefore) {
        return detail > (detailBefore << LEAP_BITS) + LEAST_LEAP;
    }

    /** The highest quality that should fit, if a frame's size at {@code quality} was too large by that logarithm. */
    public static int nextQuality(int quality, int excess) {
        int next = 100;
        while (next > 1 && size(next) > size(quality) - excess) {
            next--;
        }
        return next;
    }

    /**
     * The bits by which the gain is lower in a known scene. It falls as the share of the demand that is still due, whose
     * logarithm is given, since a few MCUs then make a large shortfall.
     */
    public static int calm(int scheduled, int shortfall) {
        return shortfall >= URGENT ? 1 : 1 + Math.max(0, Math.min(MOST_CALM - 1, ~scheduled >> Log2.FRACTION_BITS));
    }

    /** The level of shedding for a shortfall times the gain. */
    public static int wanted(int error) {
        int level = Math.max(0, 1 + error);
        return Math.min(Shedding.MOST, level > KNEE ? KNEE + (level - KNEE) / STEEP : level);
    }
}
