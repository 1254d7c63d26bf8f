package dev.weft.sim.internal.jvm.code;

import dev.weft.dsl.internal.netlist.Walk;
import dev.weft.sim.internal.jvm.graph.Effect;
import dev.weft.sim.internal.jvm.graph.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Puts one phase in order. A node with one user is computed inside that user's expression, so a multiplexer evaluates
 * only the arm that it takes. A shared node is kept, in the innermost region that holds all its users.
 */
final class Schedule {
    /** These bound the bytes of one step and the recursion that writes it. */
    private static final int LARGEST_EXPRESSION = 1200;

    private static final int DEEPEST_EXPRESSION = 60;

    private static final class Plan {
        Region region;
        boolean kept;
        int users;
        int bytes;
        int depth;

        Plan(Region region) {
            this.region = region;
        }
    }

    final Region root = new Region();
    private final Map<Node, Plan> plans = new HashMap<>();
    private final List<Step> steps = new ArrayList<>();

    Schedule(List<Effect> effects) {
        List<Step.Store> stores = new ArrayList<>();
        for (var effect : effects) {
            Region region = root.within(effect.guards());
            if (region != null) {
                stores.add(new Step.Store(region, effect));
            }
        }
        List<Node> nodes = Walk.postOrder(
                stores.stream()
                        .flatMap(store -> store.effect().nodes().stream())
                        .toList(),
                Node::operands);
        nodes.stream().filter(Node::constant).forEach(constant -> use(constant, root));
        stores.forEach(this::noteUses);
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Region region = plan(nodes.get(i)).region;
            nodes.get(i).operands().forEach(operand -> use(operand, region));
        }
        nodes.forEach(this::measure);
        group(justInTime(stores, nodes));
    }

    /** The steps, with those of each region together. */
    List<Step> steps() {
        return steps;
    }

    boolean kept(Node node) {
        return plan(node).kept;
    }

    /** At least as many bytes as it takes to put a node on the stack. */
    int bytes(Node node) {
        return kept(node) ? Expressions.LOAD_BYTES : plan(node).bytes;
    }

    private void noteUses(Step.Store store) {
        Region region = store.region();
        for (int i = 0; i < region.guards.size(); i++) {
            // Kept even if it is a plain read: a region can go on in the next method, after the cell has changed.
            use(region.guards.get(i).condition(), region.path.get(i)).kept = true;
        }
        store.evaluates().forEach(node -> use(node, region));
    }

    private Plan use(Node node, Region region) {
        Plan plan = plans.computeIfAbsent(node, key -> new Plan(region));
        plan.region = plan.region.around(region);
        plan.users++;
        return plan;
    }

    private void measure(Node node) {
        Plan plan = plan(node);
        plan.bytes = Expressions.bytes(node);
        for (Node operand : node.operands()) {
            plan.bytes += bytes(operand);
            plan.depth = Math.max(plan.depth, kept(operand) ? 0 : plan(operand).depth + 1);
        }
        boolean shared = plan.users > 1 && !node.operands().isEmpty();
        plan.kept |= shared || plan.bytes > LARGEST_EXPRESSION || plan.depth > DEEPEST_EXPRESSION;
    }

    /** Each store after the kept nodes that it is the first to need, so that few outlive a method. */
    private List<Step> justInTime(List<Step.Store> stores, List<Node> nodes) {
        Map<Node, Integer> positions = new HashMap<>();
        nodes.forEach(node -> positions.put(node, positions.size()));
        List<Step> order = new ArrayList<>();
        int next = 0;
        for (var store : stores) {
            for (Node need : store.effect().nodes()) {
                for (; next <= Objects.requireNonNull(positions.get(need)); next++) {
                    Node node = nodes.get(next);
                    if (kept(node)) {
                        order.add(new Step.Keep(plan(node).region, node));
                    }
                }
            }
            order.add(store);
        }
        return order;
    }

    /** Moves each region to where its last step was. That is safe, since nothing outside it uses what it keeps. */
    private void group(List<Step> order) {
        Map<Region, Deque<Runnable>> contents = new HashMap<>();
        contents.put(root, new ArrayDeque<>());
        for (int i = order.size() - 1; i >= 0; i--) {
            Step step = order.get(i);
            Deque<Runnable> block = Objects.requireNonNull(contents.get(root));
            for (Region region : step.region().path) {
                Deque<Runnable> outer = block;
                block = contents.computeIfAbsent(region, key -> {
                    Deque<Runnable> inner = new ArrayDeque<>();
                    outer.addFirst(() -> inner.forEach(Runnable::run));
                    return inner;
                });
            }
            block.addFirst(() -> steps.add(step));
        }
        Objects.requireNonNull(contents.get(root)).forEach(Runnable::run);
    }

    private Plan plan(Node node) {
        return Objects.requireNonNull(plans.get(node));
    }
}
