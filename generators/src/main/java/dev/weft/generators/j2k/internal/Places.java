package dev.weft.generators.j2k.internal;

import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.generators.j2k.Coefficient;
import dev.weft.models.j2k.Subband;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** What a coefficient's row and column say of it: the lowest bit that is set in either gives its level. */
public final class Places {
    private Places() {}

    /** Its subband, as a place in {@link Subband#all}. */
    public static Num subband(Coefficient at, int levels) {
        Num index = Num.of(0);
        for (int level = levels; level >= 1; level--) {
            int lowest = 3 * (levels - level);
            var down = at.row().bit(level - 1);
            var across = at.column().bit(level - 1);
            index = down.mux(
                    across.mux(Num.of(lowest + 3L), Num.of(lowest + 2L)), across.mux(Num.of(lowest + 1L), index));
        }
        return index;
    }

    /** Whether it belongs to HL, LH or HH of that level, given that it belongs to no finer one. */
    public static Bool isDetail(Coefficient at, int level) {
        return at.row().bit(level - 1).or(at.column().bit(level - 1));
    }

    /** A whole number without its low bits. */
    public static Num above(Num value, int bits) {
        return value.shiftRight(bits).round(0, FLOOR);
    }

    /** Whether an address lies among so many words, a power of two, that begin at a multiple of that. */
    public static Bool inBank(Num address, int first, int words) {
        return above(address, Integer.numberOfTrailingZeros(words)).is(first / words);
    }

    /** The last column of each of that many levels, given the first one's. */
    public static List<Num> halvings(Num lastColumn, int levels) {
        return IntStream.range(0, levels).mapToObj(i -> above(lastColumn, i)).toList();
    }

    /** The position of a component's sample in a row that has the components of each place together. */
    public static Num interleaved(Num place, Num component) {
        return place.timesByShifts(Num.of(component.type().rawMax().add(BigInteger.ONE)))
                .plus(component);
    }
}
