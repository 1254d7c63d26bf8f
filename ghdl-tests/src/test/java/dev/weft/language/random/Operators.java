package dev.weft.language.random;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.language.random.Traced.POINT;
import static dev.weft.language.random.Traced.UNIT;
import static dev.weft.language.random.Traced.low;
import static dev.weft.language.random.Traced.scaled;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.EnumSignal;
import dev.weft.dsl.Num;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Rounding;
import dev.weft.dsl.Signal;
import dev.weft.dsl.Vec;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Every combinational operator of the language, beside what it means in BigInteger arithmetic. */
final class Operators {
    enum Colour {
        RED,
        GREEN,
        NEXT
    }

    record Pair(Num number, Bool flag, Vec<Bits> lanes) implements Bundle<Pair> {}

    private final Pool pool;
    private final Dice dice;
    final Map<String, Supplier<Traced<?>>> all = new LinkedHashMap<>();

    Operators(Pool pool) {
        this.pool = pool;
        dice = pool.dice;
        exact();
        lossy();
        comparisons();
        bitwise();
        conversions();
        choices();
    }

    private void exact() {
        arithmetic("plus", Num::plus, BigInteger::add);
        arithmetic("minus", Num::minus, BigInteger::subtract);
        arithmetic("times", Num::times, (a, b) -> a.multiply(b).shiftRight(POINT));
        arithmetic("min", Num::min, BigInteger::min);
        arithmetic("max", Num::max, BigInteger::max);
        arithmetic("butterfly", (a, b) -> a.plus(b).minus(a.minus(b)), (a, b) -> b.add(b));
        onNumber("negate", a -> unary(a, a.signal().negate(), BigInteger::negate));
        onNumber(
                "invert",
                a -> unary(a, a.signal().invert(), value -> value.negate().subtract(scaled(ONE, point(a)))));
        onNumber("abs", a -> unary(a, a.signal().abs(), BigInteger::abs));
        onNumber("widen", a -> a.on(a.signal().widen(a.signal().type().union(dice.type()))));
        onNumber("shift", a -> {
            int places = dice.between(-9, 9);
            var moved =
                    dice.oneIn(2) ? a.signal().shiftLeft(places) : a.signal().shiftRight(-places);
            return unary(a, moved, value -> value.shiftLeft(places));
        });
        onNumber("timesByShifts", a -> {
            var factor = pool.constant(signed(dice.between(1, 14)).shiftRight(dice.between(0, 12)));
            return unary(
                    a,
                    a.signal().timesByShifts(factor.signal()),
                    value -> value.multiply(factor.at(0)).shiftRight(POINT));
        });
        onNumber("plusOrMinus", a -> {
            var b = pool.number();
            var subtract = pool.flag();
            return pool.traced(
                    a.signal().plusOrMinus(b.signal(), subtract.signal()),
                    t -> subtract.holds(t) ? a.at(t).subtract(b.at(t)) : a.at(t).add(b.at(t)));
        });
    }

    private void lossy() {
        for (var mode : Rounding.values()) {
            onNumber("round " + mode, a -> {
                int point =
                        point(a) - (dice.oneIn(5) ? dice.between(-2, a.signal().width() + 2) : dice.between(1, 4));
                return unary(a, a.signal().round(point, mode), value -> rounded(value, POINT - point, mode));
            });
        }
        onNumber("saturate", a -> {
            var type = dice.oneIn(2)
                    ? dice.within(a.signal().type())
                    : dice.integers().shiftRight(finerPoint(a));
            return unary(
                    a,
                    a.signal().saturate(type),
                    value -> value.max(scaled(type.rawMin(), type.fractionBits()))
                            .min(scaled(type.rawMax(), type.fractionBits())));
        });
        onNumber("modulo a type", a -> {
            var type = dice.filling().shiftRight(finerPoint(a));
            int bits = type.width() + POINT - type.fractionBits();
            return unary(a, a.signal().modulo(type), value -> low(value, bits, type.isSigned()));
        });
        onNumber("modulo a power of two", a -> modulo(a, 1L << dice.between(0, 62)));
        all.put("modulo anything", () -> {
            int modulus = dice.between(3, 40);
            int below = dice.among(List.of(0, 1, modulus));
            var index = pool.index(below + dice.among(List.of(1, modulus + 1, 2 * modulus)));
            return modulo(
                    unary(index, index.signal().minus(below), value -> value.subtract(Traced.integer(below))), modulus);
        });
        onNumber("assume when", a -> {
            var type = dice.within(a.signal().type());
            var least = pool.constant(range(type.rawMin(), type.rawMin()).shiftRight(point(a)));
            var enough = a.signal().atLeast(least.signal());
            var upper = range(type.rawMin(), a.signal().type().rawMax()).shiftRight(point(a));
            return unary(a, enough.mux(a.signal().assume(upper, enough), least.signal()), least.at(0)::max);
        });
        onNumber("assume", a -> {
            var seen = IntStream.range(0, pool.cycles).mapToObj(a::raw).toList();
            var type = range(Collections.min(seen), Collections.max(seen)).shiftRight(point(a));
            return unary(a, a.signal().assume(type), value -> value);
        });
    }

    private Traced<Num> modulo(Traced<Num> a, long modulus) {
        return unary(a, a.signal().modulo(modulus), value -> value.mod(Traced.integer(modulus)));
    }

    private static BigInteger rounded(BigInteger value, int dropped, Rounding mode) {
        var below = value.shiftRight(dropped);
        var rest = low(value, dropped, false);
        int side = rest.shiftLeft(1).compareTo(ONE.shiftLeft(dropped));
        boolean up =
                switch (mode) {
                    case FLOOR -> false;
                    case TOWARD_ZERO -> value.signum() < 0 && rest.signum() != 0;
                    case HALF_UP -> side >= 0;
                    case HALF_EVEN -> side > 0 || (side == 0 && below.testBit(0));
                    case HALF_AWAY -> side > 0 || (side == 0 && value.signum() > 0);
                };
        return (up ? below.add(ONE) : below).shiftLeft(dropped);
    }

    private void comparisons() {
        comparison("is", Num::is, sign -> sign == 0);
        comparison("isNot", Num::isNot, sign -> sign != 0);
        comparison("below", Num::below, sign -> sign < 0);
        comparison("atMost", Num::atMost, sign -> sign <= 0);
        comparison("above", Num::above, sign -> sign > 0);
        comparison("atLeast", Num::atLeast, sign -> sign >= 0);
        onBits("bits are", a -> {
            int width = a.signal().width();
            var seen = a.at(dice.between(0, pool.cycles - 1));
            var b = dice.oneIn(2) ? pool.bits(width) : pool.traced(Bits.of(width, seen), t -> seen);
            boolean equal = dice.oneIn(2);
            return pool.flag(
                    equal ? a.signal().is(b.signal()) : a.signal().isNot(b.signal()),
                    t -> a.at(t).equals(b.at(t)) == equal);
        });
    }

    /** Against another signal, zero, or a value that the number does take, so that equality happens. */
    private void comparison(String name, BiFunction<Num, Num, Bool> operator, IntPredicate meaning) {
        onNumber(name, a -> {
            var raw = dice.oneIn(3) ? ZERO : a.raw(dice.between(0, pool.cycles - 1));
            var b = dice.oneIn(2)
                    ? pool.number()
                    : pool.constant(range(raw, raw).shiftRight(point(a)));
            return pool.flag(
                    operator.apply(a.signal(), b.signal()),
                    t -> meaning.test(a.at(t).compareTo(b.at(t))));
        });
    }

    private void bitwise() {
        logic("and", Bool::and, Bits::and, BigInteger::and);
        logic("or", Bool::or, Bits::or, BigInteger::or);
        logic("xor", Bool::xor, Bits::xor, BigInteger::xor);
        onFlag("not", a -> unary(a, a.signal().not(), ONE::xor));
        onFlag(
                "flags are",
                a -> binary(a, pool.flag(), Bool::is, (x, y) -> x.xor(y).xor(ONE)));
        onFlag("flags differ", a -> binary(a, pool.flag(), Bool::isNot, BigInteger::xor));
        onBits(
                "bits not",
                a -> unary(
                        a,
                        a.signal().not(),
                        value -> low(value.not(), a.signal().width(), false)));
        onBits("shiftLeft", a -> {
            var distance = pool.index(dice.between(1, 2 * a.signal().width() + 2));
            return pool.traced(
                    a.signal().shiftLeft(distance.signal()),
                    t -> low(a.at(t).shiftLeft(distance.whole(t)), a.signal().width(), false));
        });
        onBits("shiftRight", a -> {
            var distance = pool.index(dice.between(1, 2 * a.signal().width() + 2));
            return pool.traced(
                    a.signal().shiftRight(distance.signal()), t -> a.at(t).shiftRight(distance.whole(t)));
        });
    }

    private void logic(
            String name,
            BinaryOperator<Bool> onFlags,
            BinaryOperator<Bits> onBits,
            BinaryOperator<BigInteger> meaning) {
        onFlag(name, a -> binary(a, pool.flag(), onFlags, meaning));
        onBits("bits " + name, a -> binary(a, pool.bits(a.signal().width()), onBits, meaning));
    }

    private void conversions() {
        onFlag("toNum", a -> unary(a, a.signal().toNum(), UNIT::multiply));
        onFlag("bits of a flag", a -> unary(a, a.signal().bits(), value -> value));
        onBits("toUnsigned", a -> unary(a, a.signal().toUnsigned(), UNIT::multiply));
        onBits(
                "toSigned",
                a -> unary(
                        a,
                        a.signal().toSigned(),
                        value -> scaled(low(value, a.signal().width(), true), 0)));
        onBits("extend", a -> a.on(a.signal().extend(a.signal().width() + dice.width())));
        onNumber("bits of a number", a -> pool.traced(a.signal().bits(), t -> pattern(a, t)));
        onNumber("bit of a number", a -> {
            int index = dice.between(0, a.signal().width() + 1);
            return pool.flag(a.signal().bit(index), t -> a.raw(t).testBit(index));
        });
        onBits("bit", a -> {
            int index = dice.between(0, a.signal().width() - 1);
            return pool.flag(a.signal().bit(index), t -> a.at(t).testBit(index));
        });
        onBits("slice", a -> {
            int high = dice.between(0, a.signal().width() - 1);
            int from = dice.between(0, high);
            return unary(
                    a,
                    a.signal().slice(high, from),
                    value -> low(value, high + 1, false).shiftRight(from));
        });
        all.put("concat", () -> {
            List<Traced<?>> parts = Stream.<Traced<?>>generate(
                            () -> dice.oneIn(2) ? pool.bits() : dice.oneIn(2) ? pool.flag() : pool.number())
                    .limit(dice.between(1, 4))
                    .toList();
            var whole =
                    Bits.concat(parts.stream().<Signal<?>>map(Traced::signal).toList());
            return pool.traced(whole, t -> {
                var value = ZERO;
                for (var part : parts) {
                    value = value.shiftLeft(part.signal().width()).or(pattern(part, t));
                }
                return value;
            });
        });
    }

    private void choices() {
        onNumber("mux", a -> mux(a, pool.number()));
        onFlag("mux of flags", a -> mux(a, pool.flag()));
        onBits("mux of bits", a -> mux(a, pool.bits(a.signal().width())));
        all.put("select", () -> {
            var options =
                    Stream.generate(pool::number).limit(dice.between(1, 6)).toList();
            var index = pool.index(options.size());
            return pool.traced(
                    index.signal().select(options.stream().map(Traced::signal).toList()),
                    t -> options.get(index.whole(t)).at(t));
        });
        all.put("rom", () -> {
            var type = dice.oneIn(2) ? signed(dice.between(1, 64)) : unsigned(dice.between(1, 63));
            long[] words = LongStream.generate(() -> dice.raw(type).longValueExact())
                    .limit(dice.between(1, 70))
                    .toArray();
            int point = dice.between(0, 3);
            var index = pool.index(words.length);
            return pool.traced(
                    Rom.of(words).shiftRight(point).at(index.signal()),
                    t -> scaled(BigInteger.valueOf(words[index.whole(t)]), point));
        });
        all.put("enum", () -> {
            var colours = List.of(Colour.values());
            var index = pool.index(colours.size());
            var colour =
                    index.signal().select(colours.stream().map(EnumSignal::of).toList());
            var wanted = dice.among(colours);
            return dice.oneIn(4)
                    ? pool.traced(colour.bits(), t -> BigInteger.valueOf(index.whole(t)))
                    : pool.flag(colour.isNot(wanted), t -> colours.get(index.whole(t)) != wanted);
        });
        all.put("bundle", this::bundle);
    }

    /** Chooses between two bundles, packs the choice into bits, and takes one field back out. */
    private Traced<?> bundle() {
        var numbers = List.of(pool.number(), pool.number());
        var flag = pool.flag();
        var lane = pool.bits();
        var second = pool.flag();
        var lanes = List.of(lane.signal(), lane.signal().not());
        var chosen = second.signal()
                .mux(
                        new Pair(numbers.get(1).signal(), flag.signal(), Vec.of(List.of(lanes.get(1), lanes.get(0)))),
                        new Pair(numbers.get(0).signal(), flag.signal().not(), Vec.of(lanes)));
        var unpacked = chosen.bits().as(chosen.type());
        return switch (dice.between(0, 2)) {
            case 0 ->
                pool.traced(
                        unpacked.number(),
                        t -> numbers.get(second.holds(t) ? 1 : 0).at(t));
            case 1 -> pool.flag(unpacked.flag(), t -> flag.holds(t) == second.holds(t));
            default ->
                pool.traced(
                        unpacked.lanes().get(1),
                        t -> low(
                                second.holds(t) ? lane.at(t) : lane.at(t).not(),
                                lane.signal().width(),
                                false));
        };
    }

    private <S extends Signal<S>> Traced<S> mux(Traced<S> a, Traced<S> b) {
        var first = pool.flag();
        return pool.traced(first.signal().mux(a.signal(), b.signal()), t -> (first.holds(t) ? a : b).at(t));
    }

    private static BigInteger pattern(Traced<?> value, int cycle) {
        return low(value.raw(cycle), value.signal().width(), false);
    }

    private static int point(Traced<Num> number) {
        return number.signal().type().fractionBits();
    }

    private int finerPoint(Traced<Num> number) {
        return point(number) + (dice.oneIn(4) ? dice.between(1, 3) : 0);
    }

    private <S extends Signal<S>> Traced<S> unary(Traced<?> a, S result, UnaryOperator<BigInteger> meaning) {
        return pool.traced(result, t -> meaning.apply(a.at(t)));
    }

    private <S extends Signal<S>> Traced<S> binary(
            Traced<S> a, Traced<S> b, BinaryOperator<S> operator, BinaryOperator<BigInteger> meaning) {
        return pool.traced(operator.apply(a.signal(), b.signal()), t -> meaning.apply(a.at(t), b.at(t)));
    }

    private void arithmetic(String name, BinaryOperator<Num> operator, BinaryOperator<BigInteger> meaning) {
        onNumber(name, a -> binary(a, pool.number(), operator, meaning));
    }

    private void onNumber(String name, Function<Traced<Num>, Traced<?>> operator) {
        all.put(name, () -> operator.apply(pool.number()));
    }

    private void onBits(String name, Function<Traced<Bits>, Traced<?>> operator) {
        all.put(name, () -> operator.apply(pool.bits()));
    }

    private void onFlag(String name, Function<Traced<Bool>, Traced<?>> operator) {
        all.put(name, () -> operator.apply(pool.flag()));
    }
}
