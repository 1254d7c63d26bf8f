package dev.weft.sim.internal.bench;

import java.util.List;

/**
 * A clock domain as a bench drives it. Edge n, counted from 1, comes n periods after the start.
 *
 * @param reset the name of the domain's reset port
 * @param period in picoseconds
 */
public record Clock(String port, String reset, long period, List<Reset> resets) {
    /** The edges at which reset is high: those after {@code from}, up to and with {@code to}. */
    public record Reset(long from, long to) {}

    public Reset lastReset() {
        return resets.get(resets.size() - 1);
    }

    /** The cycle at a time. The first edge after a reset is cycle 0. */
    public long cycleAt(long picoseconds) {
        long edge = picoseconds / period;
        long start = resets.stream()
                .mapToLong(Reset::to)
                .filter(to -> to < edge)
                .max()
                .orElse(edge - 1);
        return edge - start - 1;
    }
}
