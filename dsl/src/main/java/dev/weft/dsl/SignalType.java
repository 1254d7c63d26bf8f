package dev.weft.dsl;

import dev.weft.dsl.internal.netlist.NetType;
import java.util.List;
import java.util.function.BiFunction;

/** The type of one signal that is not a number. */
final class SignalType<T extends Data<T>> extends Type<T> {
    private final NetType type;

    SignalType(NetType type) {
        this.type = type;
    }

    @Override
    List<NetType> signals() {
        return List.of(type);
    }

    @Override
    @SuppressWarnings("unchecked")
    T build(String path, BiFunction<String, NetType, Signal<?>> signal) {
        return (T) signal.apply(path, type);
    }

    @Override
    public String toString() {
        return type.toString();
    }
}
