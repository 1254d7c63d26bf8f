package dev.weft.generators.internal.stage;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;

/** One run of values after another. A stream's {@code flatMap} would hold a whole picture's in memory. */
public final class Chain implements PrimitiveIterator.OfLong {
    private final Iterator<PrimitiveIterator.OfLong> runs;
    private PrimitiveIterator.OfLong run = LongStream.empty().iterator();

    public Chain(Iterator<PrimitiveIterator.OfLong> runs) {
        this.runs = runs;
    }

    @Override
    public boolean hasNext() {
        while (!run.hasNext() && runs.hasNext()) {
            run = runs.next();
        }
        return run.hasNext();
    }

    @Override
    public long nextLong() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return run.nextLong();
    }
}
