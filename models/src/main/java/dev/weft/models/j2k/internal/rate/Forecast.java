package dev.weft.models.j2k.internal.rate;

import dev.weft.models.Log2;
import dev.weft.models.j2k.Mode;
import dev.weft.models.j2k.internal.ht.FileLayout;

/**
 * Chooses the coarseness. Bytes fall about as the step grows, so their product, the <i>demand</i>, belongs to the picture.
 * The step that ends a frame on its budget is the demand still to come over the spare bytes. What is to come is read from
 * the frame before, and scaled by how this one has compared with it so far.
 */
public final class Forecast {
    /** A frame's packets fall into at most 2 to this power of slices, after each of which the step is chosen anew. */
    public static final int SLICE_BITS = 8;

    /**
     * A frame is planned as if 2 to minus this power of the last one went before it, and as much followed. That calms its
     * first and last slices, and leaves a margin.
     */
    public static final int MARGIN_BITS = 5;

    /** From one slice to the next. In noise, bytes grow much faster than the step falls, so a leap would overshoot. */
    public static final int STEEPEST_FALL = 2;

    private final int most;
    private final int usualBits;
    private final long mask;

    /** The demand up to each slice's end: of this frame so far, and of the last one beyond. */
    private final long[] history = new long[1 << SLICE_BITS];

    private int packets;
    private boolean known;
    private long total;
    private long demand;
    private long before;
    private int slice;

    public Forecast(FileLayout file) {
        most = new Coarseness(file).most();
        usualBits = usualBits(file);
        mask = (1L << demandBits(file)) - 1;
    }

    /** Demands wrap round at this size, which a thousand million samples of noise do not reach. */
    public static int demandBits(FileLayout file) {
        return 26
                + Math.max(
                        10,
                        file.magnitudeBits(file.subbands(file.format().levels()).get(0)));
    }

    /** The logarithm of a packet's demand in a usual photograph. It stands in for a frame before, where there is none. */
    public static int usualBits(FileLayout file) {
        var format = file.format();
        int finest = file.magnitudeBits(file.subbands(format.levels()).get(0));
        // Chroma asks for little, and most packets of a colour picture are chroma's.
        int less = (format.components() == 1 ? 2 : 4) + (format.mode() == Mode.LOSSY ? 0 : 1);
        return Math.max(0, finest + format.levels() - less);
    }

    /** 2 to the power of a coarseness's fraction, in {@link Coarseness#PLANE}ths. */
    public static int growth(int fraction) {
        return (int) Math.round(Coarseness.PLANE * StrictMath.pow(2, (double) fraction / Coarseness.PLANE));
    }

    public static int packetsInSlice(int packets) {
        return (packets >> SLICE_BITS) + 1;
    }

    /** A frame of another number of packets is a new scene. */
    public void begin(int count) {
        known = count == packets;
        packets = count;
        total = known ? demand : ((long) count << usualBits) & mask;
        demand = 0;
        before = 0;
        slice = 0;
    }

    /** {@code bytes} is what the slice would have taken if all its blocks had fitted, beyond a byte for each packet. */
    public void endSlice(long bytes, int coarseness) {
        long grown = (bytes * growth(coarseness % Coarseness.PLANE)) << (coarseness / Coarseness.PLANE);
        // One more, so that a flat frame's demand is spread evenly.
        demand = (demand + (grown >> Coarseness.FRACTION_BITS) + 1) & mask;
        before = known ? history[slice] : (before + ((long) packetsInSlice(packets) << usualBits)) & mask;
        history[slice++] = demand;
    }

    public int coarseness(long spare) {
        long margin = total >> MARGIN_BITS;
        int busier = log(margin + demand) - log(margin + before);
        // A plain top, such as a sky, says little of the rest of an unknown picture.
        int log = (known ? busier : Math.max(0, busier)) + log(margin + total - before) - log(spare);
        return Math.max(0, Math.min(most, log >> (Log2.FRACTION_BITS - Coarseness.FRACTION_BITS)));
    }

    private int log(long value) {
        return Log2.of(value & mask);
    }
}
