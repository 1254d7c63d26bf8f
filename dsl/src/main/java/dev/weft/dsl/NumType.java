package dev.weft.dsl;

import dev.weft.dsl.internal.netlist.Fault;
import dev.weft.dsl.internal.netlist.NetType;
import dev.weft.dsl.internal.range.Interval;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A range of fixed-point numbers. The width and the sign follow from it. */
public final class NumType extends Type<Num> {
    final NetType net;

    NumType(NetType net) {
        this.net = net;
    }

    static NumType of(Interval raw, int fractionBits) {
        if (raw.isEmpty()) {
            throw Fault.here("the range " + raw.min() + ".." + raw.max() + " is empty; give the lower bound first");
        }
        var type = NetType.number(raw.min(), raw.max(), Limits.binaryPoint(fractionBits));
        Limits.width(type.width());
        return new NumType(type);
    }

    /** The integers from {@code min} to {@code max}, both included. */
    public static NumType range(long min, long max) {
        return range(BigInteger.valueOf(min), BigInteger.valueOf(max));
    }

    public static NumType range(BigInteger min, BigInteger max) {
        return of(new Interval(min, max), 0);
    }

    public static NumType unsigned(int bits) {
        return of(Interval.of(NetType.bits(Limits.width(bits))), 0);
    }

    public static NumType signed(int bits) {
        if (bits < 1) {
            throw Fault.here("a signed number of " + bits + " bits has no room for its sign; give at least 1");
        }
        var top = BigInteger.ONE.shiftLeft(Limits.width(bits) - 1);
        return range(top.negate(), top.subtract(BigInteger.ONE));
    }

    /** The smallest range, in steps of 2^-fractionBits, that covers {@code min} to {@code max}. */
    public static NumType fixed(double min, double max, int fractionBits) {
        return of(
                new Interval(raw(min, fractionBits, RoundingMode.FLOOR), raw(max, fractionBits, RoundingMode.CEILING)),
                fractionBits);
    }

    static BigInteger raw(double value, int fractionBits, RoundingMode mode) {
        double scaled = Math.scalb(value, fractionBits);
        if (!Double.isFinite(scaled)) {
            throw Fault.here(value + " with " + fractionBits
                    + " fraction bits is not a finite number; check how it was computed");
        }
        return new BigDecimal(scaled).setScale(0, mode).toBigIntegerExact();
    }

    /** The same bits with the binary point moved: {@code signed(12).shiftRight(4)} has four fraction bits. */
    public NumType shiftRight(int places) {
        return of(range(), fractionBits() + places);
    }

    /** The smallest type that holds every value of both. */
    public NumType union(NumType other) {
        int fractionBits = Math.max(fractionBits(), other.fractionBits());
        return of(rangeAt(fractionBits).union(other.rangeAt(fractionBits)), fractionBits);
    }

    public boolean contains(NumType other) {
        return union(other).equals(this);
    }

    /** The least value, in steps of the last bit. */
    public BigInteger rawMin() {
        return net.min();
    }

    /** The greatest value, in steps of the last bit. */
    public BigInteger rawMax() {
        return net.max();
    }

    /** Negative for multiples of a power of two. */
    public int fractionBits() {
        return net.fractionBits();
    }

    public boolean isSigned() {
        return net.signed();
    }

    Interval range() {
        return Interval.of(net);
    }

    Interval rangeAt(int fractionBits) {
        return range().shift(fractionBits - fractionBits());
    }

    @Override
    List<NetType> signals() {
        return List.of(net);
    }

    @Override
    Num build(String path, BiFunction<String, NetType, Signal<?>> signal) {
        return (Num) signal.apply(path, net);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NumType type && net.equals(type.net);
    }

    @Override
    public int hashCode() {
        return net.hashCode();
    }

    @Override
    public String toString() {
        return net.toString();
    }
}
