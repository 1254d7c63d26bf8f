package dev.weft.dsl;

import dev.weft.dsl.internal.naming.Names;
import dev.weft.dsl.internal.netlist.Fault;
import dev.weft.dsl.internal.netlist.Net;
import dev.weft.dsl.internal.netlist.NetType;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A signal that holds one value of a Java enum, under the same names in the VHDL. */
public final class EnumSignal<E extends Enum<E>> extends Signal<EnumSignal<E>> {
    EnumSignal(Net net, Timing timing, @Nullable Component owner) {
        super(net, timing, owner);
    }

    public static <E extends Enum<E>> EnumSignal<E> of(E value) {
        var code = BigInteger.valueOf(
                List.of(value.getDeclaringClass().getEnumConstants()).indexOf(value));
        return new EnumSignal<>(constantNet(netType(value.getDeclaringClass()), code), Timing.STATE, null);
    }

    static NetType netType(Class<? extends Enum<?>> values) {
        var names = Arrays.stream(values.getEnumConstants())
                .map(value -> value.name())
                .toList();
        if (names.isEmpty()) {
            throw Fault.here("enum " + values.getSimpleName() + " has no values; give it at least one");
        }
        return NetType.enumeration(new NetType.Literals(Names.snakeCase(values.getSimpleName()), names));
    }

    @Override
    public Type<EnumSignal<E>> type() {
        return new SignalType<>(net.type());
    }

    public void assign(E value) {
        assign(of(value));
    }

    public Bool is(E value) {
        return is(of(value));
    }

    public Bool isNot(E value) {
        return isNot(of(value));
    }
}
