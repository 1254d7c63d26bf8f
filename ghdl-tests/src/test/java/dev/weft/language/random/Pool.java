package dev.weft.language.random;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.language.random.Traced.POINT;
import static dev.weft.language.random.Traced.scaled;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Signal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The signals from which the next operator takes its operands. */
final class Pool {
    /** Results that outgrow this are checked, and feed nothing more. */
    private static final int WIDEST = 200;

    private static final List<String> NAMES = List.of("sum", "SUM", "next", "resize", "wire", "x__y_", "RED", "i", "t");

    final Dice dice;
    final int cycles;

    /** What the design must show at its outputs, since nothing else may depend on it. */
    final List<Traced<?>> loose = new ArrayList<>();

    private final List<Traced<?>> offered = new ArrayList<>();
    private String operator = "operand";

    Pool(Dice dice, int cycles) {
        this.dice = dice;
        this.cycles = cycles;
    }

    void apply(String name, Supplier<Traced<?>> result) {
        operator = name;
        offer(result.get());
    }

    void offer(Traced<?> value) {
        loose.add(value);
        int point = value.signal() instanceof Num number ? number.type().fractionBits() : 0;
        int width = value.signal().width();
        if (Math.abs(point) <= POINT / 4 && width > 0 && width <= WIDEST) {
            offered.add(value);
        }
    }

    <S extends Signal<S>> Traced<S> traced(S signal, IntFunction<BigInteger> value) {
        var traced =
                new Traced<>(signal, IntStream.range(0, cycles).mapToObj(value).toList(), operator);
        traced.requireInRange();
        return traced;
    }

    Traced<Bool> flag(Bool signal, IntPredicate value) {
        return traced(signal, cycle -> Traced.truth(value.test(cycle)));
    }

    Traced<Num> constant(NumType type) {
        var raw = dice.raw(type);
        return traced(Num.of(raw).shiftRight(type.fractionBits()), cycle -> scaled(raw, type.fractionBits()));
    }

    Traced<Num> number() {
        return dice.oneIn(8) ? constant(dice.type()) : take(Num.class).orElseGet(() -> constant(dice.type()));
    }

    Traced<Bool> flag() {
        var found = dice.oneIn(20) ? Optional.<Traced<Bool>>empty() : take(Bool.class);
        boolean fixed = dice.oneIn(2);
        return found.orElseGet(() -> flag(Bool.of(fixed), cycle -> fixed));
    }

    Traced<Bits> bits() {
        var found = dice.oneIn(10) ? Optional.<Traced<Bits>>empty() : take(Bits.class);
        int width = dice.width();
        var fixed = dice.raw(unsigned(width));
        return found.orElseGet(() -> traced(Bits.of(width, fixed), cycle -> fixed));
    }

    Traced<Bits> bits(int width) {
        var any = bits();
        var fitted = any.signal().width() > width
                ? any.signal().slice(width - 1, 0)
                : any.signal().extend(width);
        return traced(fitted, cycle -> Traced.low(any.at(cycle), width, false));
    }

    /** A whole number from 0 up to less than {@code size}. */
    Traced<Num> index(int size) {
        var source = bits(Math.max(1, range(0, size - 1L).width()));
        return traced(
                source.signal().toUnsigned().saturate(range(0, size - 1L)),
                cycle -> Traced.integer(Math.min(size - 1, source.at(cycle).intValueExact())));
    }

    /** Most results are used once and never named, so that the back end writes them inside larger expressions. */
    private <S extends Signal<S>> Optional<Traced<S>> take(Class<S> kind) {
        var candidates =
                offered.stream().filter(each -> kind.isInstance(each.signal())).toList();
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        var chosen = dice.oneIn(2) ? candidates.get(candidates.size() - 1) : dice.among(candidates);
        boolean port = chosen.origin().equals("port");
        if (!dice.oneIn(4)) {
            loose.removeIf(each -> each.signal().equals(chosen.signal()));
        }
        if (!port && !dice.oneIn(3)) {
            offered.removeIf(each -> each.signal().equals(chosen.signal()));
        }
        return Optional.of(new Traced<>(kind.cast(chosen.signal()), chosen.values(), chosen.origin()));
    }

    /** A name that VHDL would refuse as it stands, or that clashes with another. */
    String awkwardName() {
        return dice.among(NAMES);
    }
}
