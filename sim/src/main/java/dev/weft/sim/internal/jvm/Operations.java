package dev.weft.sim.internal.jvm;

import dev.weft.dsl.internal.netlist.Net;
import dev.weft.dsl.internal.netlist.Op;
import dev.weft.sim.internal.jvm.graph.Graph;
import dev.weft.sim.internal.jvm.graph.Kind;
import dev.weft.sim.internal.jvm.graph.Node;
import dev.weft.sim.internal.jvm.graph.Range;
import dev.weft.sim.internal.jvm.graph.Table;
import dev.weft.sim.internal.jvm.graph.Word;
import dev.weft.sim.internal.jvm.graph.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lowers the nets that are functions of their operands. Each result is wrapped to its width, as hardware does. */
final class Operations {
    private static final int FEWEST_IN_TABLE = 4;
    private static final int WIDEST_TABLE_INDEX = 16;

    private Operations() {}

    static Words words(Graph graph, Net net) {
        return new Words(graph, net.width(), net.type().signed());
    }

    static Word apply(Graph graph, Net net, List<Word> operands) {
        Op op = net.op();
        Words result = words(graph, net);
        if (op instanceof Op.Constant constant) {
            return Word.constant(graph, constant.value(), result.width(), result.signed());
        }
        Word a = operands.get(0);
        Word b = operands.get(operands.size() - 1);
        if (op instanceof Op.Slice slice) {
            return a.slice(slice.low(), result.width(), result.signed());
        } else if (op instanceof Op.Scale scale) {
            return a.slice(-scale.bits(), result.width(), result.signed());
        } else if (op instanceof Op.Concat) {
            List<Word> lowFirst = new ArrayList<>(operands);
            Collections.reverse(lowFirst);
            return result.fit(Word.concat(graph, lowFirst, false));
        } else if (op instanceof Op.Select) {
            return select(result, a, operands.subList(1, operands.size()));
        } else if (op instanceof Op.Compare comparison) {
            return result.of(compare(graph, comparison, a, b));
        } else if (op instanceof Op.Shift shift) {
            return result.shift(shift == Op.Shift.LEFT, a, b);
        } else if (op instanceof Op.Logic logic) {
            return switch (logic) {
                case AND -> result.bitwise(Kind.AND, a, b);
                case OR -> result.bitwise(Kind.OR, a, b);
                case XOR -> result.bitwise(Kind.XOR, a, b);
                case NOT -> result.not(a);
            };
        }
        return switch ((Op.Arithmetic) op) {
            case ADD -> result.add(a, b);
            case SUBTRACT -> result.subtract(a, b);
            case MULTIPLY -> result.multiply(a, b);
            case NEGATE -> result.subtract(result.of(graph.constant(0)), a);
        };
    }

    private static Node compare(Graph graph, Op.Compare comparison, Word a, Word b) {
        return switch (comparison) {
            case EQUAL -> Words.equal(graph, a, b);
            case NOT_EQUAL -> graph.not(Words.equal(graph, a, b));
            case LESS -> Words.less(graph, a, b);
            case LESS_OR_EQUAL -> graph.not(Words.less(graph, b, a));
            case GREATER -> Words.less(graph, b, a);
            case GREATER_OR_EQUAL -> graph.not(Words.less(graph, a, b));
        };
    }

    /** A choice among constants is a table. */
    private static Word select(Words result, Word index, List<Word> options) {
        if (options.size() < FEWEST_IN_TABLE
                || index.width() > WIDEST_TABLE_INDEX
                || result.width() >= Long.SIZE
                || index.value().constant()
                || !options.stream().allMatch(option -> option.value().constant())) {
            return result.select(index, options);
        }
        long[] values = options.stream()
                .mapToLong(option -> result.fit(option).value().value())
                .toArray();
        var range = Range.ofBits(result.width(), result.signed());
        var table = Table.of(1 << index.width(), range, i -> values[Math.min(i, values.length - 1)]);
        return result.of(result.graph().load(table, index.value()));
    }
}
