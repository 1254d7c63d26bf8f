package dev.weft.sim.internal.bench;

import java.util.SplittableRandom;

/**
 * When one end of a stream pauses. It is Marsaglia's xorshift32, which the VHDL bench repeats bit for bit.
 *
 * @param threshold the chance of a pause, in 65,536ths
 * @param seed positive, so that it is also a VHDL integer
 */
public record Stalls(int threshold, int seed) {
    public static Stalls of(double probability, long seed, String stream) {
        return new Stalls(
                Math.min(0xFFFF, (int) Math.round(probability * 0x10000)),
                new SplittableRandom(seed * 0x1_0000_0001L + stream.hashCode()).nextInt(1, Integer.MAX_VALUE));
    }

    static int next(int state) {
        state ^= state << 13;
        state ^= state >>> 17;
        return state ^ (state << 5);
    }
}
