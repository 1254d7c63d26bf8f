package dev.weft.dsl.internal.range;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * An integer as a weighted sum of independent unknowns. Intervals forget that {@code a + b} and {@code a - b} share
 * {@code a}, and so waste six bits by the end of a 2-D DCT; a form remembers.
 */
public final class LinearForm {
    // Past these a form is replaced by one unknown, which keeps each operation's cost bounded.
    private static final int MAX_TERMS = 256;
    private static final int MAX_SHIFT = 512;

    /** A value of which only the range is known. A {@code changing} one is state, and differs from cycle to cycle. */
    private static final class Unknown {
        final Interval range;
        final boolean changing;

        Unknown(Interval range, boolean changing) {
            this.range = range;
            this.changing = changing;
        }
    }

    // The value is (offset + the sum of weight * unknown) / 2^shift.
    private final Map<Unknown, BigInteger> weights;
    private final BigInteger offset;
    private final int shift;

    private LinearForm(Map<Unknown, BigInteger> weights, BigInteger offset, int shift) {
        this.weights = weights;
        this.offset = offset;
        this.shift = shift;
    }

    public static LinearForm unknown(Interval range, boolean changing) {
        return range.min().equals(range.max())
                ? new LinearForm(Map.of(), range.min(), 0)
                : new LinearForm(Map.of(new Unknown(range, changing), BigInteger.ONE), BigInteger.ZERO, 0);
    }

    public LinearForm plus(LinearForm other) {
        if (other.shift > shift) {
            return other.plus(this);
        }
        int gap = shift - other.shift;
        Map<Unknown, BigInteger> sum = new HashMap<>(weights);
        other.weights.forEach((unknown, weight) -> sum.merge(unknown, weight.shiftLeft(gap), BigInteger::add));
        sum.values().removeIf(weight -> weight.signum() == 0);
        return new LinearForm(sum, offset.add(other.offset.shiftLeft(gap)), shift);
    }

    public LinearForm times(BigInteger factor) {
        Map<Unknown, BigInteger> product = new HashMap<>(weights);
        product.replaceAll((unknown, weight) -> weight.multiply(factor));
        return new LinearForm(product, offset.multiply(factor), shift);
    }

    /** Divided by 2^bits and rounded down: what is dropped becomes one more unknown. */
    public LinearForm floor(int bits, boolean changing) {
        var dropped = new Interval(BigInteger.ONE.subtract(BigInteger.ONE.shiftLeft(bits)), BigInteger.ZERO);
        var exact = plus(unknown(dropped, changing));
        return new LinearForm(exact.weights, exact.offset, exact.shift + bits);
    }

    public Interval bounds() {
        var sum = new Interval(offset, offset);
        for (var term : weights.entrySet()) {
            sum = sum.plus(term.getKey().range.times(term.getValue()));
        }
        return new Interval(
                sum.min().negate().shiftRight(shift).negate(), sum.max().shiftRight(shift));
    }

    public boolean unwieldy() {
        return weights.size() > MAX_TERMS || shift > MAX_SHIFT;
    }

    /** Whether a delayed copy of this value is no longer the same sum. */
    public boolean changing() {
        return weights.keySet().stream().anyMatch(unknown -> unknown.changing);
    }
}
