package dev.weft.generators.j2k.internal.stripes;

import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Num;
import dev.weft.dsl.Type;
import dev.weft.dsl.Vec;
import dev.weft.generators.j2k.BurstPort;
import dev.weft.generators.j2k.internal.Places;

/**
 * How the rings lie in external memory. A word has four indices of a row, the leftmost lowest, and a burst moves a run of
 * up to 64. Every row begins a run, so no burst crosses from one run to the next.
 */
public record Bursts(RingLayout layout) {
    /** The clocks of a read's latency that the reads ahead cover, with room for the bursts that are before it. */
    public static final int FREE_LATENCY = 300;

    /** The coder pads a row to a multiple of four too, so it takes each word whole. */
    static final int LANE_BITS = 2;

    static final int LANES = 1 << LANE_BITS;
    static final int WORD_BITS = Integer.numberOfTrailingZeros(BurstPort.LONGEST);
    static final int RUN_BITS = LANE_BITS + WORD_BITS;
    static final int RUN = 1 << RUN_BITS;

    /** @param run counts from the start of the rings */
    record Burst(Num run, Num lastWord) implements Bundle<Burst> {}

    public int wordBits() {
        return LANES * bitsOfLane();
    }

    /** Of the whole memory. */
    public long bytes() {
        return (long) layout.words() * bitsOfLane() / Byte.SIZE;
    }

    public int bytesOfRun() {
        return RUN * bitsOfLane() / Byte.SIZE;
    }

    Type<Burst> burst() {
        return Type.bundle(Burst.class)
                .with(Burst::run, unsigned(layout.addresses().width() - RUN_BITS))
                .with(Burst::lastWord, unsigned(WORD_BITS));
    }

    Type<Vec<Num>> indices() {
        return Type.vec(signed(layout.indexBits()), LANES);
    }

    Bits packed(Vec<Num> indices) {
        return indices.map(index -> index.widen(signed(bitsOfLane()))).bits();
    }

    Vec<Num> unpacked(Bits word) {
        return word.as(Type.vec(signed(bitsOfLane()), LANES)).map(lane -> lane.modulo(signed(layout.indexBits())));
    }

    /** The word, within its run, of an address or a column. */
    static Num word(Num place) {
        return Places.above(place, LANE_BITS).modulo(BurstPort.LONGEST);
    }

    private int bitsOfLane() {
        return layout.indexBits() <= Short.SIZE ? Short.SIZE : Integer.SIZE;
    }
}
