package dev.weft.dsl.internal.netlist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Depth-first search without recursion, since a filter's adder chain is deeper than any stack. */
public final class Walk {
    private Walk() {}

    /** All that the roots lead to, each after what it leads to, as far as cycles allow. */
    public static <T> List<T> postOrder(Iterable<T> roots, Function<T, ? extends Collection<T>> next) {
        return search(roots, next, null);
    }

    /** As above, and hands over the members of each cycle that it meets, each leading to the one after it. */
    public static <T> List<T> postOrder(
            Iterable<T> roots, Function<T, ? extends Collection<T>> next, Consumer<List<T>> onCycle) {
        return search(roots, next, onCycle);
    }

    private static <T> List<T> search(
            Iterable<T> roots, Function<T, ? extends Collection<T>> next, @Nullable Consumer<List<T>> onCycle) {
        List<T> order = new ArrayList<>();
        var met = new Marks();
        Set<T> onPath = new HashSet<>();
        List<T> path = new ArrayList<>();
        Deque<Iterator<T>> pending = new ArrayDeque<>();
        pending.push(roots.iterator());
        while (true) {
            if (pending.element().hasNext()) {
                T item = pending.element().next();
                if (met.add(item)) {
                    path.add(item);
                    if (onCycle != null) {
                        onPath.add(item);
                    }
                    pending.push(next.apply(item).iterator());
                } else if (onCycle != null && onPath.contains(item)) {
                    onCycle.accept(List.copyOf(path.subList(path.indexOf(item), path.size())));
                }
            } else if (path.isEmpty()) {
                return order;
            } else {
                pending.pop();
                T item = path.remove(path.size() - 1);
                onPath.remove(item);
                order.add(item);
            }
        }
    }
}
