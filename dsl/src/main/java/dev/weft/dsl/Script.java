package dev.weft.dsl;

import dev.weft.dsl.internal.naming.CallSite;
import dev.weft.dsl.internal.netlist.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The statements of a component as its constructor adds them, with the {@code when}s that are open. */
final class Script {
    /** A place in a block. It is filled late by a {@code when} that gains arms, or by what depends on the target. */
    static final class Slot {
        @Nullable
        Statement statement;

        @Nullable
        Consumer<Target> deferred;
    }

    /** One open arm: it runs when none of {@code earlier} holds, and {@code condition} does. */
    record Guard(List<Bool> earlier, Bool condition) {}

    private final List<Slot> root = new ArrayList<>();
    private final List<Guard> guards = new ArrayList<>();
    private List<Slot> block = root;
    /** While a {@code when} is open, its place in the root. */
    private int opened;

    List<Slot> root() {
        return root;
    }

    /** All that has been built so far, without what waits for the target. */
    List<Statement> statements() {
        return root.stream()
                .map(slot -> slot.statement)
                .filter(Objects::nonNull)
                .toList();
    }

    List<Guard> guards() {
        return guards;
    }

    /** Adds under the open conditions. */
    void add(Statement statement) {
        reserve().statement = statement;
    }

    Slot reserve() {
        var slot = new Slot();
        block.add(slot);
        return slot;
    }

    /** A place outside all conditions and before any that are open, where a default or a pipeline register belongs. */
    Slot reserveUnconditional() {
        var slot = new Slot();
        root.add(guards.isEmpty() ? root.size() : opened++, slot);
        return slot;
    }

    boolean isInOpenBlock(Slot slot) {
        return block.lastIndexOf(slot) >= 0;
    }

    /** Runs one arm of the {@code when} at {@code slot} and returns what it added. */
    List<Statement> arm(Slot slot, Guard guard, Runnable body) {
        if (guards.isEmpty()) {
            opened = root.lastIndexOf(slot);
        }
        List<Slot> outer = block;
        List<Slot> inner = new ArrayList<>();
        block = inner;
        guards.add(guard);
        try {
            Limits.nesting(guards.size(), "conditions", CallSite.here().origin());
            body.run();
        } finally {
            guards.remove(guards.size() - 1);
            block = outer;
        }
        return inner.stream()
                .map(each -> each.statement)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Whether all the open conditions hold now. */
    Bool inForce() {
        Bool all = Bool.of(true);
        for (var guard : guards) {
            for (var earlier : guard.earlier()) {
                all = all.and(now(earlier).not());
            }
            all = all.and(now(guard.condition()));
        }
        return all;
    }

    private static Bool now(Bool condition) {
        return new Bool(condition.net, Timing.STATE, condition.owner);
    }
}
