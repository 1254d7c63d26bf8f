package dev.weft.sim.internal.jvm.code;

import dev.weft.sim.internal.jvm.graph.Kind;
import dev.weft.sim.internal.jvm.graph.Node;
import dev.weft.sim.internal.jvm.graph.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Cuts a schedule into methods that HotSpot will compile. Cells are updated in place, so where a step reads one that
 * an earlier step has stored, the old value is kept from the start of that earlier step's method.
 */
final class Methods {
    /** HotSpot leaves a method of more bytes to the interpreter. */
    static final int HOTSPOT_LIMIT = 8000;

    /** By estimates that are never low. */
    private static final int BYTES = 5000;

    private static final int STEP_BYTES = 20;
    private static final int GUARD_BYTES = 9;

    private final Schedule schedule;
    private final List<List<Step>> bodies = new ArrayList<>();
    private final List<List<Step>> prologues = new ArrayList<>();
    private final Map<Place, Integer> firstStored = new HashMap<>();
    private final Map<Node, Integer> keptIn = new HashMap<>();
    private final Set<Node> longLived = new HashSet<>();

    Methods(Schedule schedule) {
        this.schedule = schedule;
        Region open = schedule.root;
        int bytes = 0;
        for (Step step : schedule.steps()) {
            if (bodies.isEmpty() || bytes + bytes(step, open) > BYTES) {
                bodies.add(new ArrayList<>());
                prologues.add(new ArrayList<>());
                open = schedule.root;
                bytes = 0;
            }
            bytes += bytes(step, open);
            open = step.region();
            add(step, bodies.size() - 1);
        }
        for (int i = 0; i < bodies.size(); i++) {
            bodies.get(i).addAll(0, prologues.get(i));
        }
    }

    List<List<Step>> bodies() {
        return bodies;
    }

    /** Whether a kept node is used by a later method, and so needs a field. */
    boolean longLived(Node node) {
        return longLived.contains(node);
    }

    private int bytes(Step step, Region open) {
        int opened =
                step.region().guards.size() - step.region().around(open).guards.size();
        return STEP_BYTES
                + opened * GUARD_BYTES
                + step.evaluates().stream().mapToInt(schedule::bytes).sum();
    }

    private void add(Step step, int method) {
        bodies.get(method).add(step);
        step.region().guards.forEach(guard -> use(guard.condition(), method));
        step.evaluates().forEach(node -> use(node, method));
        if (step instanceof Step.Store store) {
            firstStored.putIfAbsent(store.effect().target(), method);
        } else if (step instanceof Step.Keep keep && !overwritten(keep.node(), method)) {
            keptIn.put(keep.node(), method);
        }
    }

    private void use(Node node, int method) {
        if (keptIn.containsKey(node) || overwritten(node, method)) {
            note(node, method);
        } else {
            node.operands().forEach(operand -> use(operand, method));
        }
    }

    /** Whether this reads a cell too late, in which case it is now kept in time. */
    private boolean overwritten(Node node, int method) {
        Integer stored = node.kind() == Kind.READ ? firstStored.get(node.place()) : null;
        if (stored != null && keptIn.putIfAbsent(node, stored) == null) {
            prologues.get(stored).add(new Step.Keep(schedule.root, node));
            note(node, method);
        }
        return stored != null;
    }

    private void note(Node node, int method) {
        if (keptIn.getOrDefault(node, method) != method) {
            longLived.add(node);
        }
    }
}
