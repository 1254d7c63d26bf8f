package dev.weft.models.j2k;

import dev.weft.models.BadInputException;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * How coefficients become indices, and the model of that. If the transform is lossless they stay as they are.
 *
 * <pre>{@code
 * Coefficients indices = Quantization.standard(format).withBaseStep(4).quantize(coefficients);
 * }</pre>
 *
 * @param steps one for each of the transform's subbands, in their order
 * @param reciprocalBits the fraction bits to which the steps' reciprocals are cut; if absent, division is exact
 */
public record Quantization(DwtFormat dwt, List<Step> steps, Rule rounding, OptionalInt reciprocalBits) {
    /** What becomes of a quotient's fraction. */
    public enum Rule {
        /** The standard's: the magnitude is rounded down. */
        FLOOR,
        /** Bach's: to nearest, with ties to even. A decoder that expects the standard's loses over 3 dB by it. */
        BANKERS
    }

    /** The reciprocals of Bach's paper. */
    public static final int PAPER_BITS = 13;

    public static final int MAX_RECIPROCAL_BITS = 48;

    public Quantization {
        steps = List.copyOf(steps);
        if (steps.size() != dwt.subbands().size()) {
            throw new BadInputException(
                    dwt.levels() + " levels need " + dwt.subbands().size() + " steps, not " + steps.size());
        }
        reciprocalBits.ifPresent(bits -> DwtFormat.require("reciprocal-bits", bits, 1, MAX_RECIPROCAL_BITS));
        if (rounding == Rule.BANKERS && reciprocalBits.isEmpty()) {
            reciprocalBits = OptionalInt.of(PAPER_BITS);
        }
    }

    /** The standard steps, and exact division. */
    public static Quantization standard(DwtFormat dwt) {
        var steps = dwt.subbands().stream().map(subband -> Step.standard(subband, dwt.sampleBits()));
        return new Quantization(dwt, steps.toList(), Rule.FLOOR, OptionalInt.empty());
    }

    /** With every step multiplied by a positive factor. */
    public Quantization withBaseStep(double factor) {
        var scaled = dwt.subbands().stream().map(subband -> {
            try {
                return step(subband).times(factor);
            } catch (BadInputException e) {
                throw new BadInputException("the step of " + subband + " cannot be scaled: " + e.getMessage(), e);
            }
        });
        return new Quantization(dwt, scaled.toList(), rounding, reciprocalBits);
    }

    public Step step(Subband subband) {
        return steps.get(subband.index(dwt.levels()));
    }

    /** In the unit of a sample. */
    public double stepSize(Subband subband) {
        return step(subband).size(dwt.sampleBits() + subband.orientation().gainBits());
    }

    /**
     * {@code 2^bits / stepSize} as a whole number. For the floor it is rounded up, so that a multiple of the step never
     * falls short of its index; for banker's rounding it is rounded down, as in the paper.
     */
    public BigInteger reciprocal(Subband subband, int bits) {
        int shift = bits + dwt.fractionBits() + stepShift(subband);
        var divisor = BigInteger.valueOf(step(subband).significand()).shiftLeft(Math.max(0, -shift));
        var dividend = BigInteger.ONE.shiftLeft(Math.max(0, shift));
        return (rounding == Rule.FLOOR ? dividend.add(divisor).subtract(BigInteger.ONE) : dividend).divide(divisor);
    }

    /** Fraction bits with which the reciprocals, rounded up, give every coefficient the index of exact division. */
    public int exactReciprocalBits() {
        return IntStream.rangeClosed(1, MAX_RECIPROCAL_BITS)
                .filter(bits -> dwt.subbands().stream().allMatch(subband -> isExact(subband, bits)))
                .findFirst()
                .orElseThrow();
    }

    /** A true quotient lies at least 1/denominator under the next whole number, so any less may be added to it. */
    private boolean isExact(Subband subband, int bits) {
        int shift = stepShift(subband);
        int point = bits + dwt.fractionBits();
        var denominator = BigInteger.valueOf(step(subband).significand()).shiftLeft(Math.max(0, -shift));
        var excess =
                BigInteger.ONE.shiftLeft(point + Math.max(0, shift)).negate().mod(denominator);
        return excess.multiply(BigInteger.valueOf(dwt.fullScale(subband))).bitLength() <= point;
    }

    /** A step is its significand divided by 2 to this power, in steps of a coefficient's last bit. */
    private int stepShift(Subband subband) {
        return step(subband).exponent() + Step.MANTISSA_BITS - Long.bitCount(dwt.fullScale(subband));
    }

    public Coefficients quantize(Coefficients coefficients) {
        return coefficients.map(this::quantize);
    }

    /** The coefficient counts in steps of its last bit. If lossy, it must lie within its subband's full scale. */
    public long quantize(Subband subband, long coefficient) {
        if (dwt.mode() == Mode.LOSSLESS) {
            return coefficient;
        }
        long magnitude = Math.abs(coefficient);
        return Long.signum(coefficient)
                * (reciprocalBits.isPresent() ? multiplied(subband, magnitude) : divided(subband, magnitude));
    }

    /** No picture gives this subband an index of greater magnitude. */
    public long peak(Subband subband) {
        return quantize(subband, dwt.peak(subband));
    }

    private long divided(Subband subband, long magnitude) {
        int shift = stepShift(subband);
        return (shift >= 0 ? magnitude << shift : magnitude >> -shift)
                / step(subband).significand();
    }

    private long multiplied(Subband subband, long magnitude) {
        int point = reciprocalBits.getAsInt() + dwt.fractionBits();
        var product = reciprocal(subband, reciprocalBits.getAsInt()).multiply(BigInteger.valueOf(magnitude));
        boolean tie = product.getLowestSetBit() == point - 1;
        boolean up = rounding == Rule.BANKERS && product.testBit(tie ? point : point - 1);
        return product.shiftRight(point).longValueExact() + (up ? 1 : 0);
    }
}
