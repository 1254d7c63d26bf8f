package dev.weft.generators.internal.flow;

import static dev.weft.dsl.Rounding.FLOOR;
import static dev.weft.generators.internal.flow.FlowGraph.POINTS;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Type;
import dev.weft.dsl.Vec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Distributed arithmetic, for a flow graph whose products are its outputs. Every node has its own operator, but sees
 * only a digit of its operands in each clock, so a vector takes eight clocks. A product is then a table of sums of
 * weights and an accumulator, and needs no multiplier. One value moves in each clock, with gaps anywhere.
 */
public final class DistributedPass extends Pass {
    private final int digitBits;
    private final int digits;
    private final Pipeline p;
    /** Element n is high when the lowest digits of a vector are about to enter stage n. */
    private final List<Bool> starts = new ArrayList<>();

    public DistributedPass(FlowGraph graph, NumType input, Arithmetic arithmetic) {
        super(graph, input, arithmetic, 1);
        var exact = graph.nodes.stream()
                .filter(node -> node.kind != Node.Kind.PRODUCT)
                .toList();
        int width = union(exact).width();
        digitBits = (width + POINTS - 1) / POINTS;
        digits = (width + digitBits - 1) / digitBits;
        describe("An 8-point transform in distributed arithmetic. Values move through it as " + digits + " digits of "
                + digitBits + " bits, the lowest first.");

        comment("Control: start<n> is high n clocks after a vector's last value came");
        var advance = out.ready.or(out.valid.not());
        p = pipeline(advance);
        in.ready.assign(advance);
        var taken = in.valid.and(advance);
        var place = counter(POINTS).stepWhen(taken);
        starts.add(in.valid.and(place.last).named("start0"));
        int productStage = exact.stream().mapToInt(node -> node.stage).max().orElseThrow() + 1;
        while (starts.size() <= productStage + 1 + digits) {
            var next = register(false).named("start" + starts.size());
            when(advance, () -> next.assign(starts.get(starts.size() - 1)));
            starts.add(next);
        }

        comment("Collect a vector");
        List<Num> vector = new ArrayList<>(List.of(in.data.get(0)));
        while (vector.size() < POINTS) {
            vector.add(0, delay(vector.get(0), 1, taken).named("earlier" + vector.size()));
        }

        comment("Shift each of its values out a digit at a time");
        Map<Node, Num> digit = new HashMap<>();
        for (Node node : exact) {
            var operands = node.operands.stream().map(digit::get).toList();
            digit.put(node, operands.isEmpty() ? serialized(node, vector.get(node.index)) : sum(node, operands));
        }

        comment("The operands of the products, in offset binary: the sign bit is inverted");
        var sign = Bits.concat(starts.get(productStage - 1 + digits), Bits.of(digitBits - 1, 0));
        Map<Node, Bits> offset = new HashMap<>();
        for (Node node : graph.outputs.stream()
                .flatMap(output -> output.operands.stream())
                .distinct()
                .toList()) {
            var value = p.at(productStage - 1, Objects.requireNonNull(digit.get(node)));
            offset.put(node, p.live(p.stage(value.bits().xor(sign))).named(node.name + "_offset"));
        }
        List<Num> products = new ArrayList<>();
        for (Node node : graph.outputs) {
            comment(node.toString());
            var product =
                    instance(node.name, new DigitProduct(node, digits, digitBits, input.fractionBits(), arithmetic));
            product.enable.assign(advance);
            product.first.assign(starts.get(productStage + 1));
            product.digit.assign(Vec.of(node.operands.stream().map(offset::get).toList()));
            products.add(product.product);
        }
        send(products, starts.get(starts.size() - 1));
    }

    /** The shift is arithmetic, so the digits go on with the sign. */
    private Num serialized(Node node, Num value) {
        var whole = value.shiftLeft(value.type().fractionBits());
        var rest = register(whole.type().union(NumType.range(-1, 0))).named(node.name);
        when(
                p.advance(),
                () -> rest.assign(
                        starts.get(0).mux(whole, rest.shiftRight(digitBits).round(0, FLOOR))));
        return p.adopt(rest.modulo(1L << digitBits), 0);
    }

    private Num sum(Node node, List<Num> operands) {
        comment(node.toString());
        int stage = p.cycleOf(Vec.of(operands));
        var adder = instance(node.name, new DigitAdder(digitBits, node.kind == Node.Kind.DIFFERENCE));
        adder.enable.assign(p.advance());
        adder.start.assign(starts.get(stage));
        adder.left.assign(p.at(stage, operands.get(0)));
        adder.right.assign(p.at(stage, operands.get(1)));
        return p.adopt(adder.digit, stage + 1);
    }

    private void send(List<Num> products, Bool done) {
        comment("Shift the products out in turn");
        var type = out.data.get(0).type();
        var queue = register(Type.vec(type, POINTS));
        var waiting = register(Type.bits(POINTS), Bits.of(POINTS, 0));
        when(
                p.advance(),
                () -> when(done, () -> {
                            queue.assign(Vec.of(products).map(product -> product.assume(type, done)));
                            waiting.assign(Bits.of(POINTS, 0).not());
                        })
                        .otherwise(() -> {
                            IntStream.range(1, POINTS)
                                    .forEach(k -> queue.get(k - 1).assign(queue.get(k)));
                            waiting.assign(Bits.concat(Bool.of(false), waiting.slice(POINTS - 1, 1)));
                        }));
        out.valid.assign(waiting.bit(0));
        out.data.get(0).assign(queue.get(0));
    }

    @Override
    public int latency() {
        return POINTS + starts.size() - 1;
    }
}
