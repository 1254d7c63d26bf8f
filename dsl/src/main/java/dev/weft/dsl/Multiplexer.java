package dev.weft.dsl;

import dev.weft.dsl.internal.naming.Label;
import dev.weft.dsl.internal.netlist.NetType;
import dev.weft.dsl.internal.netlist.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Chooses among values of any shape, signal by signal. */
final class Multiplexer {
    private Multiplexer() {}

    static <T extends Data<T>> T select(Signal<?> index, List<T> options) {
        BigInteger fixed = index.net.constant();
        if (fixed != null) {
            return options.get(fixed.intValueExact());
        }
        var label = Label.resultOf(Signal.class);
        var leaves = options.stream()
                .map(option -> Leaves.matching(options.get(0), option).iterator())
                .toList();
        return Leaves.map(options.get(0), (path, first) -> {
            List<Signal<?>> signals = leaves.stream()
                    .<Signal<?>>map(option -> option.next().signal())
                    .toList();
            return select(index, signals, Leaves.label(label, path));
        });
    }

    private static Signal<?> select(Signal<?> index, List<Signal<?>> options, Label label) {
        var first = options.get(0);
        if (options.stream().allMatch(first::equals)) {
            return first;
        }
        NetType type = first instanceof Num
                ? options.stream()
                        .map(option -> ((Num) option).type())
                        .reduce(NumType::union)
                        .orElseThrow()
                        .net
                : first.net.type();
        List<Signal<?>> operands = new ArrayList<>(List.of(index));
        options.forEach(option -> operands.add(option.fitted(type, () -> "the multiplexer")));
        var aligned = Operands.of(operands);
        return Signal.of(aligned.net(new Op.Select(), type, label), aligned.timing(), aligned.owner());
    }
}
