package dev.weft.sim.internal.bench;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Queue;
import java.util.function.ToIntFunction;

/** Expected words that keep their order only within each of several queues. It holds just those that were overtaken. */
public final class Queues {
    private final PrimitiveIterator.OfLong longs;
    private final ToIntFunction<long[]> queueOf;
    private final Map<Integer, Queue<long[]>> overtaken = new HashMap<>();

    public Queues(PrimitiveIterator.OfLong longs, ToIntFunction<long[]> queueOf) {
        this.longs = longs;
        this.queueOf = queueOf;
    }

    public boolean hasNext() {
        return longs.hasNext() || overtaken.values().stream().anyMatch(queue -> !queue.isEmpty());
    }

    /** Takes the word that is due in this word's queue; if that has no more, one that is due in another. */
    public long[] dueFor(long[] word) {
        var queue = queueOf(word);
        while (queue.isEmpty() && longs.hasNext()) {
            long[] next = new long[word.length];
            for (int i = 0; i < next.length; i++) {
                next[i] = longs.nextLong();
            }
            queueOf(next).add(next);
        }
        return queue.isEmpty()
                ? overtaken.values().stream()
                        .filter(other -> !other.isEmpty())
                        .findFirst()
                        .orElseThrow()
                        .remove()
                : queue.remove();
    }

    private Queue<long[]> queueOf(long[] word) {
        return overtaken.computeIfAbsent(queueOf.applyAsInt(word), key -> new ArrayDeque<>());
    }
}
