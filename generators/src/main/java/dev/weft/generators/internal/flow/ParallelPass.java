package dev.weft.generators.internal.flow;

import static dev.weft.dsl.Rounding.HALF_UP;

import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives every node of a flow graph its own operator, and so takes a whole vector in each clock. */
public final class ParallelPass extends Pass {
    private static final List<Integer> IN_ORDER =
            IntStream.range(0, FlowGraph.POINTS).boxed().toList();

    private final Pipeline p;

    public ParallelPass(FlowGraph graph, NumType input, Arithmetic arithmetic) {
        super(graph, input, arithmetic, FlowGraph.POINTS);
        describe("An 8-point transform with one operator for each node of its flow graph.");
        p = pipeline(in);
        Map<Node, Num> values = new HashMap<>();
        int stage = 0;
        for (Node node : graph.nodes) {
            if (node.stage > stage) {
                stage = node.stage;
                comment(heading(graph, stage));
            }
            var operands = node.operands.stream().map(values::get).toList();
            // A multiplier block hides how its result depends on the inputs, so the graph's own range is restated.
            var range = union(List.of(node));
            Num value =
                    switch (node.kind) {
                        case INPUT -> in.data.get(node.index);
                        case SUM, DIFFERENCE ->
                            p.stage(arithmetic.define(node, operands).assume(range))
                                    .named(node.name);
                        case PRODUCT ->
                            product(node, operands, arithmetic).assume(range).named(node.name);
                    };
            values.put(node, value);
        }
        out.assign(p.toStream(Vec.of(graph.outputs.stream().map(values::get).toList())));
    }

    private Num product(Node node, List<Num> operands, Arithmetic arithmetic) {
        if (arithmetic.style() == Arithmetic.Style.LOGIC) {
            List<Num> terms = new ArrayList<>();
            for (int i = 0; i < operands.size(); i++) {
                terms.add(p.timesByShifts(operands.get(i), Num.of(node.weights[i], arithmetic.constantBits())));
            }
            // Pairs from the front, and their sums to the back: a balanced tree.
            while (terms.size() > 1) {
                terms.add(p.stage(terms.remove(0).plus(terms.remove(0))));
            }
            return p.stage(terms.get(0).round(arithmetic.productBits(), HALF_UP));
        }
        long[] weights = Arrays.stream(node.weights).mapToLong(arithmetic::raw).toArray();
        var timing = WeightedSum.timing(arithmetic, weights.length, weights);
        long[][] tables =
                Arrays.stream(weights).mapToObj(weight -> new long[] {weight}).toArray(long[][]::new);
        var multiplier = instance(
                node.name + "_product",
                new WeightedSum(operands.stream().map(Num::type).toList(), tables, arithmetic, timing));
        int start = p.cycleOf(Vec.of(operands));
        multiplier.enable.assign(p.advance());
        for (int i = 0; i < operands.size(); i++) {
            multiplier.operand.get(i).assign(p.at(start + i * timing.skew(), operands.get(i)));
        }
        return p.adopt(multiplier.result, start + timing.latency());
    }

    private static String heading(FlowGraph graph, int stage) {
        return graph.nodes.stream()
                .filter(node -> node.stage == stage)
                .map(Node::toString)
                .collect(Collectors.joining("\n  ", "Stage " + stage + "\n  ", ""));
    }

    @Override
    public List<Integer> inputOrder() {
        return IN_ORDER;
    }

    @Override
    public List<Integer> outputOrder() {
        return IN_ORDER;
    }

    @Override
    public int latency() {
        return p.latency();
    }
}
