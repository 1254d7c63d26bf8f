package dev.weft.models.encoder.internal.rate;

import dev.weft.models.Log2;
import java.util.Arrays;

/**
 * Chooses each frame's quality, and the shedding within it, from what the MCUs cost.
 *
 * <p>A frame's demand is the bits beyond the {@link Reserve} that it would take at the usual shedding. The last frame's
 * demand gives the quality, and its spread over the frame gives the schedule by which the slack should fall. Where the
 * last frame says nothing of this one, a usual photograph stands in for it. That is so after a reset, and when
 * the first row shows a cut from a plain scene: one of a fine quality, or that left half the budget.
 */
public final class Governor {
    private final Reserve reserve;
    private final long[] demandBefore = new long[RateLaw.PARTS];

    private boolean limited;
    private boolean refused;
    private boolean truncated;
    private boolean even;
    private int quality;
    private int shed;
    private long mcus;
    private long done;
    private long slack;
    private long firstSlack;
    private long demand;
    private long total;
    private long detailBefore;

    public Governor(Reserve reserve) {
        this.reserve = reserve;
    }

    /** Begins a frame of that many MCUs. A budget of 0 is none, and the detail is as {@link RateLaw#busier} takes it. */
    public void begin(long frameMcus, long budgetBytes, long detail) {
        boolean wasPlain = quality > RateLaw.FINE_QUALITY || slack > 4 * budgetBytes;
        even = !limited || refused || (wasPlain && RateLaw.busier(detail, detailBefore));
        detailBefore = detail;
        mcus = frameMcus;
        limited = budgetBytes > 0;
        slack = 8 * budgetBytes - reserve.bits(mcus);
        firstSlack = slack;
        refused = limited && slack < 0;
        truncated = refused;
        total = even
                ? mcus * RateLaw.usualDemand(reserve.format().sampling())
                : demand + (demand >> RateLaw.MARGIN_BITS);
        if (limited && !refused) {
            quality = RateLaw.nextQuality(even ? 1 : quality, Log2.of(total) - Log2.of(slack));
        }
        demand = 0;
        done = 0;
        shed = 0;
    }

    /** Takes in the next MCU: its bits with stuffing and any marker, and what {@link Shedding#saved} says of its blocks. */
    public void spend(int bits, int saved) {
        int excess = bits - reserve.perMcu();
        if (limited && !truncated) {
            slack -= excess;
            truncated = slack < 0;
        }
        if (demand >> RateLaw.DEMAND_BITS == 0) {
            demand += Math.max(1, excess + saved);
        }
        int from = (int) (done * RateLaw.PARTS / mcus);
        int to = (int) (++done * RateLaw.PARTS / mcus);
        if (to > from) {
            long due = total - demandBefore[to - 1];
            Arrays.fill(demandBefore, from, to, demand);
            if (limited && !truncated) {
                steer(due, to);
            }
        }
    }

    private void steer(long due, int parts) {
        int scheduled = even
                ? Log2.of(RateLaw.EVEN_TOTAL - (long) parts) - Log2.of(RateLaw.EVEN_TOTAL)
                : Log2.of(due) - Log2.of(total);
        int shortfall = scheduled + Log2.of(firstSlack) - Log2.of(slack);
        int error = shortfall >> (RateLaw.GAIN_BITS + (even ? 0 : RateLaw.calm(scheduled, shortfall)));
        // It falls a level at a time, since a burst of unshed MCUs could not be made good.
        shed = Math.max(shed - 1, RateLaw.wanted(error));
        even |= shed > RateLaw.NEW_SCENE && parts < RateLaw.TOO_LATE;
    }

    public int quality() {
        return quality;
    }

    public int shed() {
        return truncated ? Shedding.MOST : limited ? shed : 0;
    }

    /** Whether the budget is below the reserve. */
    public boolean refused() {
        return refused;
    }

    /** Whether the latest MCU, and so every later one, must be flat. */
    public boolean truncated() {
        return truncated;
    }
}
