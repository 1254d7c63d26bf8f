package dev.weft.generators.internal.stage;

import dev.weft.generators.Run;
import dev.weft.generators.Trial;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * A run that hands the hardware's values on in pieces of one size.
 *
 * @param <R> what comes of it
 */
public final class Collecting<R> implements Run<R> {
    private final Trial trial;
    private final ObjIntConsumer<long[]> sink;
    private final Supplier<R> result;
    private final Consumer<String> requireWritable;
    private final long[] piece;
    private int filled;
    private int pieces;

    /** {@code sink} takes each piece with its number, and must not keep the array. */
    public Collecting(
            Trial trial, int size, ObjIntConsumer<long[]> sink, Supplier<R> result, Consumer<String> requireWritable) {
        this.trial = trial;
        this.sink = sink;
        this.result = result;
        this.requireWritable = requireWritable;
        piece = new long[size];
    }

    @Override
    public Trial trial() {
        return trial;
    }

    @Override
    public void accept(long value) {
        piece[filled++] = value;
        if (filled == piece.length) {
            sink.accept(piece, pieces++);
            filled = 0;
        }
    }

    @Override
    public R result() {
        return result.get();
    }

    @Override
    public void requireWritable(String fileName) {
        requireWritable.accept(fileName);
    }
}
