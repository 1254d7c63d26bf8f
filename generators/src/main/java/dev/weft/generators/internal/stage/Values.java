package dev.weft.generators.internal.stage;

import dev.weft.dsl.NumType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The values of a trial, made a piece at a time so that a picture's need never all be in memory. */
public final class Values {
    private Values() {}

    /** Each pass asks {@code start} for a function, and that for the pieces in order, so it may keep state. */
    public static Supplier<PrimitiveIterator.OfLong> inPieces(int count, Supplier<IntFunction<long[]>> start) {
        return () -> IntStream.range(0, count)
                .mapToObj(start.get())
                .flatMapToLong(Arrays::stream)
                .iterator();
    }

    /** A block as the words of a stream that also carries a component and an end mark. */
    public static long[] labelled(long[] block, int component, boolean last) {
        long[] words = new long[3 * block.length];
        for (int i = 0; i < block.length; i++) {
            words[3 * i] = block[i];
            words[3 * i + 1] = component;
        }
        words[words.length - 1] = last ? 1 : 0;
        return words;
    }

    /** The inverse of {@link #labelled}. */
    public static long[] unlabelled(long[] words) {
        return IntStream.range(0, words.length / 3).mapToLong(i -> words[3 * i]).toArray();
    }

    /** Blocks of a type's least and greatest values, and then random ones that get smaller and sparser. */
    public static List<long[]> cornerBlocks(NumType type, Random random) {
        long min = type.rawMin().longValueExact();
        long max = type.rawMax().longValueExact();
        List<long[]> blocks = new ArrayList<>();
        blocks.add(LongStream.range(0, 64).map(i -> min).toArray());
        blocks.add(LongStream.range(0, 64).map(i -> max).toArray());
        blocks.add(LongStream.range(0, 64).map(i -> i % 2 == 0 ? min : max).toArray());
        for (int rarity : new int[] {1, 2, 4, 8, 16, 32}) {
            blocks.add(random.longs(64, min, max + 1)
                    .map(value -> random.nextInt(rarity) == 0 ? value / rarity / rarity : 0)
                    .toArray());
        }
        return blocks;
    }
}
