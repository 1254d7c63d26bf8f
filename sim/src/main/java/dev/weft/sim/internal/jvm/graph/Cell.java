package dev.weft.sim.internal.jvm.graph;

/** One long of state, which becomes a static field. */
public final class Cell implements Place {
    private final Range range;
    private final long initial;

    public Cell(Range range, long initial) {
        this.range = range;
        this.initial = initial;
    }

    @Override
    public Range range() {
        return range;
    }

    public long initial() {
        return initial;
    }
}
