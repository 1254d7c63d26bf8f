package dev.weft.sim.internal.jvm.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Operations whose result is wrapped to one width. A narrow one is a node or two; a wide one goes limb by limb. */
public record Words(Graph graph, int width, boolean signed) {
    /** Two limbs of this size and a carry add up without overflow. */
    private static final int SUM_LIMB = 62;

    private static final int PRODUCT_LIMB = 31;
    private static final int SHIFT_LIMB = 32;

    public Word of(Node node) {
        return Word.of(graph, node, width, signed);
    }

    public Word ofLimbs(IntFunction<Node> limb) {
        return Word.ofLimbs(graph, width, signed, Long.SIZE, limb);
    }

    public Word fit(Word word) {
        return word.width() == width && word.signed() == signed ? word : word.slice(0, width, signed);
    }

    public Word add(Word a, Word b) {
        return sum(Kind.ADD, a, b);
    }

    public Word subtract(Word a, Word b) {
        return sum(Kind.SUBTRACT, a, b);
    }

    private Word sum(Kind kind, Word a, Word b) {
        if (width <= Long.SIZE) {
            return of(graph.binary(kind, a.value(), b.value()));
        }
        List<Node> limbs = new ArrayList<>();
        Node carry = graph.constant(0);
        for (int low = 0; low < width; low += SUM_LIMB) {
            Node limb =
                    graph.add(graph.binary(kind, a.field(low, SUM_LIMB, false), b.field(low, SUM_LIMB, false)), carry);
            limbs.add(limb);
            carry = graph.shiftRight(limb, SUM_LIMB);
        }
        return Word.ofLimbs(graph, width, signed, SUM_LIMB, limbs::get);
    }

    public Word multiply(Word a, Word b) {
        if (width <= Long.SIZE) {
            return of(graph.multiply(a.value(), b.value()));
        }
        var limbs = new Node[(width + PRODUCT_LIMB - 1) / PRODUCT_LIMB];
        Arrays.fill(limbs, graph.constant(0));
        for (int i = 0; i < limbs.length; i++) {
            Node left = a.field(i * PRODUCT_LIMB, PRODUCT_LIMB, false);
            Node carry = graph.constant(0);
            for (int j = 0; i + j < limbs.length; j++) {
                Node product = graph.multiply(left, b.field(j * PRODUCT_LIMB, PRODUCT_LIMB, false));
                Node column = graph.add(graph.add(product, limbs[i + j]), carry);
                limbs[i + j] = graph.field(column, 0, PRODUCT_LIMB, false);
                carry = graph.shiftRight(column, PRODUCT_LIMB);
            }
        }
        return Word.ofLimbs(graph, width, signed, PRODUCT_LIMB, i -> limbs[i]);
    }

    public Word bitwise(Kind kind, Word a, Word b) {
        var left = fit(a).limbs();
        var right = fit(b).limbs();
        return ofLimbs(i -> graph.binary(kind, left.get(i), right.get(i)));
    }

    public Word not(Word a) {
        return bitwise(Kind.XOR, a, of(graph.constant(-1)));
    }

    public Word mux(Node condition, Word ifTrue, Word ifFalse) {
        if (condition.constant()) {
            return fit(condition.is(0) ? ifFalse : ifTrue);
        }
        var yes = fit(ifTrue).limbs();
        var no = fit(ifFalse).limbs();
        return ofLimbs(i -> graph.mux(condition, yes.get(i), no.get(i)));
    }

    /** The option at an index, and the last one past the end: a tree with one level for each bit of the index. */
    public Word select(Word index, List<Word> options) {
        Word last = options.get(options.size() - 1);
        List<Word> level = options;
        for (int bit = 0; bit < index.width(); bit++) {
            Node odd = index.field(bit, 1, false);
            List<Word> next = new ArrayList<>();
            for (int i = 0; i < level.size(); i += 2) {
                next.add(mux(odd, i + 1 < level.size() ? level.get(i + 1) : last, level.get(i)));
            }
            level = next;
        }
        return fit(level.get(0));
    }

    /** Shifts unsigned bits by a distance of fewer than 32 bits. */
    public Word shift(boolean left, Word a, Word distance) {
        Kind kind = left ? Kind.SHIFT_LEFT : Kind.SHIFT_RIGHT;
        if (width <= Long.SIZE && a.width() < Long.SIZE) {
            Node inside = graph.less(distance.value(), graph.constant(Long.SIZE));
            Node shifted = graph.binary(kind, a.value(), distance.field(0, 6, false));
            return of(graph.mux(inside, shifted, graph.constant(0)));
        }
        // Whole limbs move in stages, and then each takes its bits from itself and its neighbour.
        var stage = new Words(graph, Math.max(width, a.width()), false);
        Word moved = a;
        for (int bit = 5; bit < distance.width(); bit++) {
            Word far = moved.slice(left ? -(1 << bit) : 1 << bit, stage.width, false);
            moved = stage.mux(distance.field(bit, 1, false), far, moved);
        }
        Word coarse = moved;
        Node fine = distance.field(0, 5, false);
        return Word.ofLimbs(graph, width, signed, SHIFT_LIMB, i -> {
            Node pair = graph.binary(kind, coarse.field((left ? i - 1 : i) * SHIFT_LIMB, Long.SIZE, false), fine);
            return left ? graph.shiftRight(pair, SHIFT_LIMB) : pair;
        });
    }

    public static Node equal(Graph graph, Word a, Word b) {
        int width = Math.max(a.width(), b.width());
        if (width < Long.SIZE) {
            return graph.equal(a.value(), b.value());
        }
        var differences = new Words(graph, width + 1, true).bitwise(Kind.XOR, a, b);
        return graph.equal(differences.limbs().stream().reduce(graph.constant(0), graph::or), graph.constant(0));
    }

    public static Node less(Graph graph, Word a, Word b) {
        int width = Math.max(a.width(), b.width());
        if (width < Long.SIZE) {
            return graph.less(a.value(), b.value());
        }
        return new Words(graph, width + 2, true).subtract(a, b).field(width + 1, 1, false);
    }
}
