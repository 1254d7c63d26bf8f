package dev.weft.dsl;

import dev.weft.dsl.internal.netlist.Fault;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Multiplies by a constant with a tree of adders, one for each of its signed digits after the first. */
final class ShiftAdd {
    /** {@code value}, or its negative. Carrying the sign along saves negating anything. */
    private record Term(Num value, boolean negative) {
        Term plus(Term other) {
            if (negative == other.negative) {
                return new Term(value.plus(other.value), negative);
            }
            return new Term(negative ? other.value.minus(value) : value.minus(other.value), false);
        }
    }

    private ShiftAdd() {}

    /** {@code afterAdder} is applied to every sum, so that a pipeline can put a register there. */
    static Num product(Num value, Num constant, UnaryOperator<Num> afterAdder) {
        BigInteger factor = constant.net.constant();
        if (factor == null) {
            throw Fault.here("shifts and adds need a constant factor; use times(...) for a signal");
        }
        List<Term> terms = digits(value.shiftRight(Exact.point(constant)), factor);
        if (terms.isEmpty()) {
            return value.times(constant);
        }
        while (terms.size() > 1) {
            List<Term> sums = new ArrayList<>();
            for (int i = 0; i + 1 < terms.size(); i += 2) {
                var sum = terms.get(i).plus(terms.get(i + 1));
                sums.add(new Term(afterAdder.apply(sum.value), sum.negative));
            }
            if (terms.size() % 2 == 1) {
                sums.add(terms.get(terms.size() - 1));
            }
            terms = sums;
        }
        var product = terms.get(0);
        return Exact.withFractionBits(
                product.negative ? afterAdder.apply(product.value.negate()) : product.value,
                Exact.point(value) + Exact.point(constant));
    }

    /** The canonical signed digits: a run of ones becomes one addition and one subtraction. */
    private static List<Term> digits(Num value, BigInteger factor) {
        List<Term> terms = new ArrayList<>();
        var rest = factor;
        for (int place = 0; rest.signum() != 0; place++, rest = rest.shiftRight(1)) {
            if (rest.testBit(0)) {
                boolean negative = rest.testBit(1);
                terms.add(new Term(value.shiftLeft(place), negative));
                rest = negative ? rest.add(BigInteger.ONE) : rest.subtract(BigInteger.ONE);
            }
        }
        return terms;
    }
}
