package dev.weft.sim.internal.jvm.code;

import dev.weft.sim.internal.jvm.graph.Effect.Guard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The body of an {@code if}, or at the root a whole phase. */
final class Region {
    /** The regions from the root down to this one. */
    final List<Region> path;
    /** The guards of all but the root. */
    final List<Guard> guards;

    private final Map<Guard, Region> children = new HashMap<>();

    Region() {
        path = List.of(this);
        guards = List.of();
    }

    private Region(Region parent, Guard guard) {
        path = new ArrayList<>(parent.path);
        path.add(this);
        guards = new ArrayList<>(parent.guards);
        guards.add(guard);
    }

    /** The region in which some more guards hold; null if they never do. */
    @Nullable
    Region within(List<Guard> more) {
        Region region = this;
        for (var guard : more) {
            if (!guard.condition().constant()) {
                Region parent = region;
                region = parent.children.computeIfAbsent(guard, key -> new Region(parent, guard));
            } else if (guard.condition().is(0) == guard.sense()) {
                return null;
            }
        }
        return region;
    }

    /** The innermost region that holds both. */
    Region around(Region other) {
        int depth = Math.min(guards.size(), other.guards.size());
        while (!path.get(depth).equals(other.path.get(depth))) {
            depth--;
        }
        return path.get(depth);
    }
}
