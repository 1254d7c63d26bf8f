package dev.weft.dsl;

import dev.weft.dsl.internal.netlist.Op;
import dev.weft.dsl.internal.range.Interval;
import dev.weft.dsl.internal.range.LinearForm;
import java.math.BigInteger;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The operations on numbers that lose nothing, and the ranges of their results. */
final class Exact {
    private static final BigInteger MINUS_ONE = BigInteger.ONE.negate();

    private Exact() {}

    static Num sum(Num left, Num right, Op.Arithmetic op) {
        var operands = alike(left, right);
        Num a = number(operands, 0);
        Num b = number(operands, 1);
        boolean subtract = op == Op.Arithmetic.SUBTRACT;
        BigInteger addend = b.net.constant();
        if (b.width() == 0) {
            return a;
        } else if (a.width() == 0) {
            return subtract ? negate(b) : b;
        } else if (addend != null && addend.signum() < 0) {
            return sum(a, negate(b), subtract ? Op.Arithmetic.ADD : Op.Arithmetic.SUBTRACT);
        }
        var range = range(a).plus(subtract ? range(b).negate() : range(b));
        return result(operands, op, range, a.form.plus(subtract ? b.form.times(MINUS_ONE) : b.form), point(a));
    }

    /** a - b is a + not b + 1, and the 1 enters as the adder's carry. */
    static Num sumOrDifference(Num left, Num right, Bool subtract) {
        if (subtract.net.constant() != null) {
            return subtract.always(true) ? left.minus(right) : left.plus(right);
        }
        int point = Math.max(point(left), point(right));
        Num a = withFractionBits(left, point);
        Num b = withFractionBits(right, point);
        var operands =
                Operands.of(a.plus(subtract.mux(invert(b), b)), subtract.toNum().shiftRight(point));
        return result(operands, Op.Arithmetic.ADD, range(a).plus(range(b).union(range(b).negate())), null, point);
    }

    static Num negate(Num a) {
        return result(Operands.of(a), Op.Arithmetic.NEGATE, range(a).negate(), a.form.times(MINUS_ONE), point(a));
    }

    static Num invert(Num a) {
        return result(
                Operands.of(a),
                Op.Logic.NOT,
                range(a).negate().plus(new Interval(MINUS_ONE, MINUS_ONE)),
                null,
                point(a));
    }

    static Num abs(Num a) {
        var top = range(a).max().abs().max(range(a).min().abs());
        return a.type().isSigned()
                ? retyped(a.below(0).mux(negate(a), a), NumType.of(new Interval(BigInteger.ZERO, top), point(a)))
                : a;
    }

    static Num product(Num left, Num right) {
        BigInteger factor = right.net.constant();
        if (factor == null && left.net.constant() != null) {
            return product(right, left);
        }
        if (factor != null && factor.abs().bitCount() == 1) {
            return (factor.signum() < 0 ? negate(left) : left).shiftLeft(factor.getLowestSetBit() - point(right));
        }
        var operands = Operands.of(left, right);
        var form = factor == null ? null : number(operands, 0).form.times(factor);
        return result(
                operands, Op.Arithmetic.MULTIPLY, range(left).times(range(right)), form, point(left) + point(right));
    }

    static Num extreme(Num left, Num right, boolean greater) {
        var operands = alike(left, right);
        Num a = number(operands, 0);
        Num b = number(operands, 1);
        BinaryOperator<BigInteger> pick = greater ? BigInteger::max : BigInteger::min;
        var range =
                new Interval(pick.apply(range(a).min(), range(b).min()), pick.apply(range(a).max(), range(b).max()));
        return retyped((greater ? a.below(b) : a.above(b)).mux(b, a), NumType.of(range, point(a)));
    }

    static Bool compare(Op.Compare comparison, Num left, Num right) {
        var operands = alike(left, right);
        var difference =
                range(number(operands, 0)).plus(range(number(operands, 1)).negate());
        var answers = IntStream.rangeClosed(
                        difference.min().signum(), difference.max().signum())
                .mapToObj(comparison::holds)
                .distinct()
                .toList();
        return answers.size() == 1 ? Bool.of(answers.get(0)) : operands.bool(comparison);
    }

    /** With zeros appended; {@code fractionBits} is at least what the number has. */
    static Num withFractionBits(Num a, int fractionBits) {
        int extra = Limits.width((long) fractionBits - point(a));
        if (extra == 0) {
            return a;
        }
        return result(
                Operands.of(a),
                new Op.Scale(extra),
                range(a).shift(extra),
                a.form.times(BigInteger.ONE.shiftLeft(extra)),
                fractionBits);
    }

    /** The same raw value under another type, which the caller knows to hold it. */
    static Num retyped(Num a, NumType type) {
        if (a.type().equals(type)) {
            return a;
        }
        BigInteger value = a.net.constant();
        var net = value != null && type.rawMin().equals(type.rawMax())
                ? Signal.constantNet(type.net, value)
                : Operands.of(a).net(new Op.Slice(0), type.net);
        return new Num(net, a.timing(), a.owner, a.form);
    }

    /** A new number, in the part of {@code range} that its form allows. */
    static Num result(Operands operands, Op op, Interval range, @Nullable LinearForm form, int fractionBits) {
        var tight = form == null ? range : range.intersect(form.bounds());
        if (tight.isEmpty()) {
            // What was assumed of it is never true, so it is never used, and any value of the range will do.
            return result(operands, op, range, null, fractionBits);
        }
        return new Num(
                operands.net(op, NumType.of(tight, fractionBits).net), operands.timing(), operands.owner(), form);
    }

    /** Both in the same cycle and with the same binary point. Delaying comes first, since it then takes fewer bits. */
    private static Operands alike(Num left, Num right) {
        int point = Math.max(point(left), point(right));
        var timed = Operands.of(left, right);
        return Operands.of(withFractionBits(number(timed, 0), point), withFractionBits(number(timed, 1), point));
    }

    private static Num number(Operands operands, int index) {
        return (Num) operands.signals().get(index);
    }

    static Interval range(Num a) {
        return Interval.of(a.net.type());
    }

    static int point(Num a) {
        return a.net.type().fractionBits();
    }
}
