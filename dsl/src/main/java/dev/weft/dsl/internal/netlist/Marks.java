package dev.weft.dsl.internal.netlist;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What a walk has met. A net takes one bit, so that the marks of a large design stay in the processor's cache. */
final class Marks {
    private static final int PAGE = 1024;

    private final Map<Long, BitSet> pages = new HashMap<>();
    private final Set<Object> others = new HashSet<>();

    /** Returns whether it was not marked before. */
    boolean add(Object item) {
        if (!(item instanceof Net net)) {
            return others.add(item);
        }
        BitSet page = pages.computeIfAbsent(net.serial / PAGE, number -> new BitSet(PAGE));
        int place = (int) (net.serial % PAGE);
        boolean fresh = !page.get(place);
        page.set(place);
        return fresh;
    }
}
