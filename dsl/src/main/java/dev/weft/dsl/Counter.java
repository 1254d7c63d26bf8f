package dev.weft.dsl;

import dev.weft.dsl.internal.naming.Label;
import dev.weft.dsl.internal.netlist.Fault;

/** Counts from 0 and starts again after its last value. It resets to 0. */
public final class Counter extends Labelled {
    public final Num value;
    /** Whether the next step returns to 0. */
    public final Bool last;

    private final Component host;
    private final int size;

    Counter(Component host, int size) {
        super(Label.result());
        if (size < 1) {
            throw Fault.here("a counter of " + size + " values cannot count; give it at least 1");
        }
        this.host = host;
        this.size = size;
        value = host.body.register(NumType.range(0, size - 1L), Num.of(0), label.child(""));
        last = host.body.wire(Bool.TYPE, label.child("last"), Timing.STATE);
        host.body.always(Bool.of(true), last, value.is(size - 1L));
    }

    /** Steps at the next edge, under the enclosing conditions. */
    public void step() {
        Num next = value.plus(1);
        if (Integer.bitCount(size) == 1) {
            value.assign(next.modulo(size));
        } else {
            host.when(last, () -> value.assign(0)).otherwise(() -> value.assign(Exact.retyped(next, value.type())));
        }
    }

    /** Steps in each cycle in which {@code condition} holds. */
    public Counter stepWhen(Bool condition) {
        host.when(condition, this::step);
        label.passedOn();
        return this;
    }
}
