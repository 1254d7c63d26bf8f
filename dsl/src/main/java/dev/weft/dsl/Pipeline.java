package dev.weft.dsl;

import dev.weft.dsl.internal.naming.Label;
import dev.weft.dsl.internal.netlist.Fault;
import java.util.ArrayList;
import java.util.List;

/**
 * Latency that balances itself. Each staged signal knows its cycle, and an operation delays its earlier operands.
 *
 * <pre>{@code
 * var p = pipeline(in);
 * var square = p.stage(in.data.times(in.data));    // cycle 1
 * var sum = p.stage(square.plus(in.data));         // in.data is delayed by one; cycle 2
 * out = outputStream(p.toStream(sum));             // valid follows, and a stall holds every stage
 * }</pre>
 *
 * Ports, wires and instances' outputs count as cycle 0. Registers are state, and are read as they are now; {@link
 * #adopt} and {@link #live} move a signal from one class to the other.
 */
public final class Pipeline extends Labelled {
    private final Component host;
    private final ClockDomain domain;
    private final Bool advance;
    private final boolean streamed;
    private final List<Bool> valids = new ArrayList<>();
    private final Taps taps;
    private int depth;
    private boolean left;

    Pipeline(Component host, Label label, Bool enable) {
        this(host, label, enable, Bool.of(true), false);
    }

    Pipeline(Component host, Label label, Stream<?> source) {
        this(host, label, host.body.wire(Bool.TYPE, label.child("advance"), Timing.STATE), source.valid, true);
        source.ready.assign(advance);
    }

    private Pipeline(Component host, Label label, Bool advance, Bool valid, boolean streamed) {
        super(label);
        this.host = host;
        this.advance = new Bool(advance.net, Timing.STATE, host);
        this.streamed = streamed;
        domain = host.body.domain;
        valids.add(valid);
        taps = new Taps(host, this.advance);
    }

    /** The value one cycle later. */
    public <T extends Data<T>> T stage(T value) {
        return stage(value, Label.result());
    }

    <T extends Data<T>> T stage(T value, Label label) {
        int cycle = cycleOf(value);
        return Leaves.map(value, (path, signal) -> {
            if (signal.net.constant() != null) {
                return signal;
            }
            var before = delayed(signal, cycle);
            return before.delayed(taps.register(before, Leaves.label(label, path)), reach(cycle + 1));
        });
    }

    /** The product with a constant, from shifts and adds with a stage after every adder. */
    public Num timesByShifts(Num value, Num constant) {
        return ShiftAdd.product(value, constant, sum -> stage(sum, Label.resultOf(Signal.class)));
    }

    /** The word of a RAM, one cycle after the address. Nothing is read for an empty stage. */
    public <T extends Data<T>> T read(Ram<T> ram, Num address) {
        int cycle = cycleOf(address);
        return adopt(ram.read(live(valid(cycle)).and(advance), live(address)), cycle + 1);
    }

    /** The value delayed until the given cycle. */
    public <T extends Data<T>> T at(int cycle, T value) {
        if (cycleOf(value) > cycle) {
            throw Fault.here("a value of cycle " + cycleOf(value) + " is wanted in cycle " + cycle
                    + "; ask for it no earlier than it exists");
        }
        reach(cycle);
        return Leaves.map(value, (path, signal) -> delayed(signal, cycle));
    }

    /** Takes a signal from outside, such as a counter or an instance's output, as data that belongs to that cycle. */
    public <T extends Data<T>> T adopt(T value, int cycle) {
        return retimed(value, reach(cycle));
    }

    /** The signal as it is now, which nothing will delay. */
    public <T extends Data<T>> T live(T value) {
        return retimed(value, Timing.STATE);
    }

    /** The value delayed to the last stage and taken out of the pipeline, which can then grow no longer. */
    public <T extends Data<T>> T aligned(T value) {
        left = true;
        return retimed(at(depth, value), Timing.DATA);
    }

    /** Ends a pipeline that began at a stream. Every stage holds while the result waits. */
    public <T extends Data<T>> Stream<T> toStream(T value) {
        return toStream(value, Label.result());
    }

    <T extends Data<T>> Stream<T> toStream(T value, Label label) {
        if (!streamed) {
            throw Fault.here("this pipeline has no handshake to end in; start it with pipeline(stream)");
        }
        var result = Stream.open(host, label, aligned(valid(depth)), aligned(value));
        advance.assign(
                depth == 0 ? result.ready : result.ready.or(live(result.valid).not()));
        return result;
    }

    /** Whether the stage of that cycle holds data. */
    public Bool valid(int cycle) {
        while (valids.size() <= cycle) {
            host.body.within(domain, () -> {
                Bool next = host.body.register(Bool.TYPE, Bool.of(false), label.child("valid_" + valids.size()));
                host.body.always(advance, next, valids.get(valids.size() - 1));
                valids.add(next);
            });
        }
        return new Bool(valids.get(cycle).net, Timing.at(this, cycle), host);
    }

    /** Whether the stages move at the coming edge: the enable for any state that keeps step with them. */
    public Bool advance() {
        return advance;
    }

    /** The cycle of a value's latest signal. */
    public int cycleOf(Data<?> value) {
        return Leaves.signals(value).stream()
                .map(signal -> signal.timing)
                .reduce(Timing.at(this, 0), Timing::meet)
                .cycle();
    }

    /** The number of stages so far. */
    public int latency() {
        return depth;
    }

    Signal<?> delayed(Signal<?> signal, int cycle) {
        int gap = cycle - signal.timing.cycle();
        if (signal.timing.state() || gap == 0) {
            return signal;
        } else if (signal.timing.cycle() < valids.size()
                && valids.get(signal.timing.cycle()).net.equals(signal.net)) {
            return valid(cycle);
        }
        return signal.delayed(taps.delayed(signal, gap), Timing.at(this, cycle));
    }

    private Timing reach(int cycle) {
        if (left && cycle > depth) {
            throw Fault.here("the pipeline grows to " + cycle + " stages after a result left it at " + depth
                    + "; call aligned(...) after the last stage");
        }
        depth = Math.max(depth, cycle);
        return Timing.at(this, cycle);
    }

    private <T extends Data<T>> T retimed(T value, Timing timing) {
        return Leaves.map(value, (path, signal) -> Signal.of(signal.net, timing, host));
    }
}
