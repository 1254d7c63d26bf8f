package dev.weft.dsl;

import dev.weft.dsl.internal.netlist.Fault;
import dev.weft.dsl.internal.netlist.NetType;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;

/**
 * Acts on the value of a signal. Cases that cover every value need no {@code otherwise}.
 *
 * @param <V> how a case is written: an enum constant, or an integer
 */
public final class Switch<V> {
    private final When chain;
    private final Function<V, Bool> test;
    private final NetType subject;
    private final Set<V> seen = new HashSet<>();

    Switch(Body body, NetType subject, Function<V, Bool> test) {
        chain = new When(body);
        this.subject = subject;
        this.test = test;
    }

    public Switch<V> is(V value, Runnable body) {
        if (!seen.add(value)) {
            throw Fault.here("case " + value + " is given twice; merge the two");
        }
        Bool condition = test.apply(value);
        if (condition.always(false)) {
            throw Fault.here("case " + value + " is outside " + subject + "; remove it");
        }
        if (complete()) {
            chain.otherwise(body);
        } else {
            chain.elseWhen(condition, body);
        }
        return this;
    }

    public void otherwise(Runnable body) {
        if (!complete()) {
            chain.otherwise(body);
        }
    }

    private boolean complete() {
        return subject.max().subtract(subject.min()).equals(BigInteger.valueOf(seen.size() - 1L));
    }
}
