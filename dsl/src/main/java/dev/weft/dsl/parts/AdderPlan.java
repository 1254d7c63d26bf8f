package dev.weft.dsl.parts;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Pipelined adders that multiply a vector of integers by a constant matrix. The weights are split into signed digits,
 * and a pair of digits that occurs twice or more is added once. Such greedy choices interact, so the cheapest of many
 * seeded attempts is kept.
 */
final class AdderPlan {
    /** An input, the constant offset, or a sum. It is ready in {@code cycle}, and equal only to itself. */
    static final class Value {
        final int index;
        final int cycle;
        /** Empty, or the two addends, of which only the second can be negative. */
        final List<Term> addends;
        /** How many times it holds each input. */
        final double[] multiples;
        /** It is {@code factor} times this value: itself, unless its addends are multiples of one value. */
        private final Value base;

        private final BigInteger factor;

        private Value(int index, int cycle, List<Term> addends, double[] multiples) {
            this.index = index;
            this.cycle = cycle;
            this.addends = addends;
            this.multiples = multiples;
            boolean oneBase = !addends.isEmpty() && addends.get(0).value.base == addends.get(1).value.base;
            base = oneBase ? addends.get(0).value.base : this;
            factor = oneBase ? addends.get(0).factor().add(addends.get(1).factor()) : BigInteger.ONE;
        }

        /** Whether it adds two values that always have the same sign. */
        boolean addsLikeSigns() {
            return base != this
                    && !addends.get(1).negative
                    && addends.get(0).factor().multiply(addends.get(1).factor()).signum() > 0;
        }
    }

    /** A value times plus or minus a power of two. */
    record Term(Value value, int shift, boolean negative) {
        private BigInteger factor() {
            return (negative ? value.factor.negate() : value.factor).shiftLeft(shift);
        }
    }

    /** What two terms have in common with others that the same adder can give. */
    private record Pair(int first, int second, int distance, boolean opposite) {
        static Pair of(Term a, Term b) {
            return new Pair(a.value.index, b.value.index, b.shift - a.shift, a.negative != b.negative);
        }
    }

    private static final Comparator<Term> BY_VALUE =
            Comparator.comparingInt((Term term) -> term.value.index).thenComparingInt(Term::shift);
    /** Enough for a DCT's matrices. Larger ones get fewer, so that time grows no faster than their square. */
    private static final int MOST_ATTEMPTS = 300;

    private static final int WEIGHTS_IN_ALL_ATTEMPTS = 16 * MOST_ATTEMPTS;

    /** The inputs, then the offset, then each sum after its addends. */
    final List<Value> values = new ArrayList<>();
    /** For each row, the term that holds its total. None is negative. */
    final List<Term> totals = new ArrayList<>();

    private final double[] magnitudes;
    private final Random random;

    /**
     * @param magnitudes the largest magnitude of each input
     * @param offset whether each total includes the offset
     */
    static AdderPlan cheapest(BigInteger[][] weights, double[] magnitudes, boolean offset) {
        var random = new Random(1);
        int attempts =
                Math.max(1, Math.min(MOST_ATTEMPTS, WEIGHTS_IN_ALL_ATTEMPTS / (weights.length * magnitudes.length)));
        return Stream.generate(() -> new AdderPlan(weights, magnitudes, offset, random))
                .limit(attempts)
                .min(Comparator.comparingDouble(AdderPlan::cost))
                .orElseThrow();
    }

    private AdderPlan(BigInteger[][] weights, double[] magnitudes, boolean offset, Random random) {
        this.magnitudes = magnitudes;
        this.random = random;
        for (int i = 0; i <= magnitudes.length; i++) {
            int own = i;
            values.add(new Value(i, 0, List.of(), multiples(input -> input == own ? 1 : 0)));
        }
        Map<BigInteger, int[]> spellings = new HashMap<>();
        List<List<Term>> rows = new ArrayList<>();
        for (BigInteger[] row : weights) {
            List<Term> terms = new ArrayList<>();
            for (int i = 0; i < row.length; i++) {
                int[] digits = spellings.computeIfAbsent(row[i].abs(), this::digits);
                for (int place = 0; place < digits.length; place++) {
                    if (digits[place] != 0) {
                        terms.add(new Term(values.get(i), place, digits[place] != row[i].signum()));
                    }
                }
            }
            rows.add(terms);
        }
        for (var pair = commonest(rows); pair.isPresent(); pair = commonest(rows)) {
            share(pair.get(), rows);
        }
        for (var terms : rows) {
            if (offset || terms.stream().allMatch(Term::negative)) {
                terms.add(new Term(values.get(magnitudes.length), 0, false));
            }
            totals.add(total(terms));
        }
    }

    /** Digits of -1, 0 and 1, the lowest first. Two 1s alone are as short as 1 0 -1, so chance decides. */
    private int[] digits(BigInteger weight) {
        int[] digits = new int[weight.bitLength() + 1];
        var rest = weight;
        for (int place = 0; rest.signum() != 0; place++, rest = rest.shiftRight(1)) {
            if (rest.testBit(0)) {
                digits[place] = rest.testBit(1) && (rest.testBit(2) || random.nextBoolean()) ? -1 : 1;
                rest = rest.subtract(BigInteger.valueOf(digits[place]));
            }
        }
        return digits;
    }

    /** Among the pairs that recur, one that recurs often and is early and narrow. */
    private Optional<Pair> commonest(List<List<Term>> rows) {
        Map<Pair, Integer> counts = new LinkedHashMap<>();
        for (var terms : rows) {
            terms.sort(BY_VALUE);
            for (int i = 0; i < terms.size(); i++) {
                for (int j = i + 1; j < terms.size(); j++) {
                    counts.merge(Pair.of(terms.get(i), terms.get(j)), 1, Integer::sum);
                }
            }
        }
        Pair best = null;
        double most = Double.NEGATIVE_INFINITY;
        for (var entry : counts.entrySet()) {
            var pair = entry.getKey();
            if (entry.getValue() > 1) {
                int cycle = Math.max(values.get(pair.first).cycle, values.get(pair.second).cycle);
                double merit = entry.getValue() - 0.1 * Math.abs(pair.distance) - 0.5 * cycle + random.nextDouble();
                if (merit > most) {
                    most = merit;
                    best = pair;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Makes one adder for the pair, and uses it wherever the pair occurs. */
    private void share(Pair pair, List<List<Term>> rows) {
        var sum = add(
                new Term(values.get(pair.first), 0, false),
                new Term(values.get(pair.second), pair.distance, pair.opposite));
        for (var terms : rows) {
            for (Term first : List.copyOf(terms)) {
                var second =
                        new Term(values.get(pair.second), first.shift + pair.distance, first.negative != pair.opposite);
                if (first.value.index == pair.first && terms.contains(first) && terms.remove(second)) {
                    terms.remove(first);
                    terms.add(new Term(sum.value, first.shift + sum.shift, first.negative));
                }
            }
        }
    }

    /** A tree that adds, in each cycle, neighbours among the terms that are ready, since their sums are narrow. */
    private Term total(List<Term> terms) {
        for (int cycle = 0; terms.size() > 1; cycle++) {
            int now = cycle;
            var ready = terms.stream()
                    .filter(term -> term.value.cycle <= now)
                    .sorted(Comparator.comparingInt(Term::shift))
                    .collect(Collectors.toCollection(ArrayList::new));
            if (ready.size() % 2 == 1) {
                ready.remove(2 * random.nextInt(ready.size() / 2 + 1));
            }
            for (int i = 0; i < ready.size(); i += 2) {
                terms.remove(ready.get(i));
                terms.remove(ready.get(i + 1));
                terms.add(add(ready.get(i), ready.get(i + 1)));
            }
        }
        return terms.get(0);
    }

    private Term add(Term a, Term b) {
        if (a.negative && !b.negative) {
            return add(b, a);
        }
        int shift = Math.min(a.shift, b.shift);
        var left = new Term(a.value, a.shift - shift, false);
        var right = new Term(b.value, b.shift - shift, a.negative != b.negative);
        double[] multiples = multiples(input -> Math.scalb(a.value.multiples[input], left.shift)
                + Math.scalb(b.value.multiples[input], right.shift) * (right.negative ? -1 : 1));
        var sum = new Value(values.size(), Math.max(a.value.cycle, b.value.cycle) + 1, List.of(left, right), multiples);
        values.add(sum);
        return new Term(sum, shift, a.negative);
    }

    private double[] multiples(IntToDoubleFunction multiple) {
        return IntStream.range(0, magnitudes.length).mapToDouble(multiple).toArray();
    }

    /** Register bits: every adder has its own, and a value that waits has one set for each cycle. */
    private double cost() {
        int[] lastWanted = values.stream().mapToInt(value -> value.cycle).toArray();
        int latency = Arrays.stream(lastWanted).max().orElseThrow();
        totals.forEach(total -> lastWanted[total.value.index] = latency);
        for (Value sum : values) {
            sum.addends.forEach(
                    term -> lastWanted[term.value.index] = Math.max(lastWanted[term.value.index], sum.cycle - 1));
        }
        return values.stream()
                .mapToDouble(value -> width(value) * (lastWanted[value.index] - value.cycle + 1))
                .sum();
    }

    private int width(Value value) {
        double reach = IntStream.range(0, magnitudes.length)
                .mapToDouble(input -> Math.abs(value.multiples[input]) * magnitudes[input])
                .sum();
        return reach == 0 ? 0 : Math.getExponent(reach) + 2;
    }
}
