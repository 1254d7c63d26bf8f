package dev.weft.dsl;

import dev.weft.dsl.internal.naming.CallSite;
import dev.weft.dsl.internal.naming.Label;
import dev.weft.dsl.internal.naming.Names;
import dev.weft.dsl.internal.netlist.Fault;
import dev.weft.dsl.internal.netlist.Net;
import dev.weft.dsl.internal.netlist.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A piece of hardware. Its ports are final fields, and its constructor builds it.
 *
 * <pre>{@code
 * final class Accumulator extends Component {
 *     final Bool enable = input(Bool.TYPE);
 *     final Num sample = input(signed(8));
 *     final Num total;
 *
 *     Accumulator(int bits) {
 *         var sum = register(signed(bits), 0);
 *         when(enable, () -> sum.assign(sum.plus(sample).saturate(sum.type())));
 *         total = output(sum);
 *     }
 * }
 * }</pre>
 */
public abstract class Component {
    final Body body = new Body(this);
    final Origin origin = CallSite.here().origin();
    String entityName = defaultName();

    private @Nullable Component parent;
    private @Nullable Seat seat;
    private @Nullable PortCycles portCycles;
    private boolean finished;

    protected Component() {}

    /** Names the entity, which is otherwise called after the class. */
    protected final void entity(String name) {
        entityName = name;
    }

    /** Adds to the comment at the top of the entity's file. */
    protected final void describe(String text) {
        open().description.add(text);
    }

    /** Puts a comment in the VHDL, before whatever is built next. */
    protected final void comment(String text) {
        open().comment(text);
    }

    protected final <T extends Data<T>> T input(Type<T> type) {
        return open().ports.add(type, true, Label.result(), body.domain, Timing.DATA);
    }

    /** An input that follows no clock, such as a button. Only {@link #synchronize} may read it. */
    protected final Bool asynchronousInput() {
        return open().ports.add(Bool.TYPE, true, Label.result(), null, Timing.DATA);
    }

    /** An output, to be assigned like a wire. */
    protected final <T extends Data<T>> T output(Type<T> type) {
        return open().ports.add(type, false, Label.result(), body.domain, Timing.DATA);
    }

    /** An output that carries the value. */
    protected final <T extends Data<T>> T output(T value) {
        T port = output(value.type());
        port.assign(value);
        return port;
    }

    protected final <T extends Data<T>> Stream<T> inputStream(Type<T> type) {
        return open().ports.stream(type, true, body.domain);
    }

    /** An output stream, of which valid and data are to be assigned. */
    protected final <T extends Data<T>> Stream<T> outputStream(Type<T> type) {
        return open().ports.stream(type, false, body.domain);
    }

    protected final <T extends Data<T>> Stream<T> outputStream(Stream<T> source) {
        Stream<T> port = outputStream(source.type());
        port.assign(source);
        return port;
    }

    /** A stream inside this component. Whoever consumes it drives its ready. Its words are data, even from registers. */
    protected final <T extends Data<T>> Stream<T> stream(Bool valid, T data) {
        open();
        return Stream.open(this, Label.result(), asData(valid), asData(data));
    }

    private static <T extends Data<T>> T asData(T value) {
        return Leaves.map(
                value, (path, signal) -> signal.timing().state() ? signal.delayed(signal.net, Timing.DATA) : signal);
    }

    /** The nearest multiple of 2^-fractionBits, as a named constant in the VHDL. */
    protected final Num constant(double value, int fractionBits) {
        Net net = Num.of(value, fractionBits).net;
        return new Num(new Net(net.type(), net.op(), List.of(), Label.result()), Timing.STATE, this, null);
    }

    /** A wire, which must be assigned whatever the conditions. */
    protected final <T extends Data<T>> T wire(Type<T> type) {
        return open().wire(type, Label.result(), Timing.DATA);
    }

    /** A wire that has a default, for when nothing else assigns it. */
    protected final <T extends Data<T>> T wire(Type<T> type, T byDefault) {
        T wire = wire(type);
        var values = Leaves.matching(wire, byDefault).iterator();
        for (var signal : Leaves.signals(wire)) {
            body.always(Bool.of(true), signal, values.next().signal().fitted(signal.net.type(), () -> "the wire"));
        }
        return wire;
    }

    protected final Bool wire(boolean byDefault) {
        return wire(Bool.TYPE, Bool.of(byDefault));
    }

    /** A register without a reset. It holds unless assigned, so {@code when(enable, ...)} is its enable. */
    protected final <T extends Data<T>> T register(Type<T> type) {
        return open().register(type, null, Label.result());
    }

    /** A register with a synchronous reset to a constant. */
    protected final <T extends Data<T>> T register(Type<T> type, T reset) {
        return open().register(type, reset, Label.result());
    }

    protected final Num register(NumType type, long reset) {
        return register(type, Num.of(reset));
    }

    protected final Bool register(boolean reset) {
        return register(Bool.TYPE, Bool.of(reset));
    }

    /** The value some cycles ago. This is state, which ignores {@code when}; in a pipeline use {@link Pipeline#previous}. */
    protected final <T extends Data<T>> T delay(T value, int cycles) {
        return delay(value, cycles, Bool.of(true));
    }

    /** The value as it was that many enabled cycles ago, in registers, shift-register LUTs or RAM as suits the length. */
    protected final <T extends Data<T>> T delay(T value, int cycles, Bool enable) {
        open();
        DelayLine.requireLength(cycles);
        var label = Label.result();
        return Leaves.map(value, (path, signal) -> {
            var late = DelayLine.of(this, signal, cycles, enable, Leaves.label(label, path));
            if (cycles > 0) {
                body.delays.put(late.net, new Body.Delay(signal.net, cycles, enable.net));
            }
            return late;
        });
    }

    /** The flag a cycle ago, or false after a reset, so that no event outlives one. It ignores {@code when}. */
    protected final Bool delayFlag(Bool flag) {
        return delayFlag(flag, 1);
    }

    /** The same, so many cycles ago. It takes a flip-flop for each. */
    protected final Bool delayFlag(Bool flag, int cycles) {
        open();
        DelayLine.requireLength(cycles);
        var label = Label.result();
        Bool late = flag;
        for (int remaining = cycles - 1; remaining >= 0; remaining--) {
            Bool next = body.register(Bool.TYPE, Bool.of(false), label.earlier(remaining));
            body.always(Bool.of(true), next, late);
            late = next;
        }
        return late;
    }

    /** A counter from 0 to {@code size - 1}. */
    protected final Counter counter(int size) {
        if (size < 1) {
            throw Fault.here("a counter of " + size + " values cannot count; give it at least 1");
        }
        return counterTo(Num.of(size - 1L));
    }

    /** A counter from 0 to a value that may be a signal, and must not fall below the count. */
    protected final Counter counterTo(Num last) {
        open();
        return new Counter(this, last.index("a counter's last value"));
    }

    protected final <E extends Enum<E>> StateMachine<E> stateMachine(E initial) {
        return new StateMachine<>(open(), initial);
    }

    protected final <T extends Data<T>> Ram<T> ram(Type<T> word, int depth) {
        open();
        return new Ram<>(this, Label.result(), word, depth);
    }

    /** A pipeline that moves on every edge. */
    protected final Pipeline pipeline() {
        return pipeline(Bool.of(true));
    }

    /** A pipeline that moves only while {@code enable} is true. */
    protected final Pipeline pipeline(Bool enable) {
        open();
        return new Pipeline(this, Label.result(), enable);
    }

    /** A pipeline that consumes a stream, and is to end in {@link Pipeline#toStream}. */
    protected final Pipeline pipeline(Stream<?> source) {
        open();
        return new Pipeline(this, Label.result(), source);
    }

    /** Puts the assignments in {@code body} in force only while the condition holds. */
    protected final When when(Bool condition, Runnable body) {
        return new When(open()).elseWhen(condition, body);
    }

    protected final <E extends Enum<E>> Switch<E> switchOn(EnumSignal<E> subject) {
        return new Switch<>(open(), subject.net.type(), subject::is);
    }

    protected final Switch<Integer> switchOn(Num subject) {
        Num whole = subject.round(Math.max(0, subject.type().fractionBits()), Rounding.FLOOR);
        return new Switch<>(open(), whole.net.type(), value -> whole.is(value));
    }

    /** Places a component inside this one, in the present clock domain. Assign its inputs afterwards. */
    protected final <C extends Component> C instance(C component) {
        return open().instance(component, Label.result());
    }

    /** As {@link #instance(Component)}, under a name: for instances that a loop makes. */
    protected final <C extends Component> C instance(String name, C component) {
        return open().instance(component, Label.result().give(name));
    }

    /** The domain in which registers, ports and instances are being made. */
    protected final ClockDomain domain() {
        return open().domain;
    }

    /** Another domain, with the ports {@code name_clk} and {@code name_rst}. */
    protected final ClockDomain clockDomain(String name) {
        return open().ports.domain(name);
    }

    protected final void within(ClockDomain domain, Runnable build) {
        open().within(domain, build);
    }

    /** Builds something in another domain and returns it, so that it can be given to a final field. */
    protected final <T> T inDomain(ClockDomain domain, Supplier<T> build) {
        List<T> built = new ArrayList<>();
        within(domain, () -> built.add(build.get()));
        return built.get(0);
    }

    /** Brings a level from another clock domain into the present one, through two flip-flops. */
    protected final Bool synchronize(Bool level) {
        return (Bool) synchronizer(level);
    }

    /** As {@link #synchronize}, for bits of which at most one changes at a time, straight from a register. */
    protected final Bits synchronizeGray(Bits code) {
        return (Bits) synchronizer(code);
    }

    private Signal<?> synchronizer(Signal<?> signal) {
        var label = Label.result();
        var first = open().register(signal.net.type(), null, label.child("meta"), true);
        body.always(Bool.of(true), first, signal);
        return DelayLine.of(this, first, 1, Bool.of(true), label);
    }

    /** Builds a part that depends on the target, once the target is known. It passes results out by assigning wires. */
    protected final void forTarget(Consumer<Target> build) {
        open().dependsOnTarget = true;
        body.defer(build);
    }

    /** The component in which an operation on this one's signals takes place: the parent, once there is one. */
    final Component builder() {
        return finished && parent != null ? parent.builder() : this;
    }

    final boolean isPlaced() {
        return parent != null;
    }

    /** Its place in its parent's pipeline, which means nothing while the component itself is being built. */
    final @Nullable Seat seat() {
        return finished ? seat : null;
    }

    /** Of a component that has been built. */
    final PortCycles portCycles() {
        if (portCycles == null) {
            portCycles = new PortCycles(body);
        }
        return portCycles;
    }

    final void seatIn(Seat place) {
        seat = place;
    }

    final void adoptedBy(Component newParent) {
        if (parent != null || newParent.equals(this)) {
            throw Fault.here(
                    "this " + entityName + " is already part of a design; construct a new one for each instance");
        }
        parent = newParent;
        finished = true;
    }

    /** Opens or closes the component for the parts that wait for a target, and tells how it was. */
    final boolean finish(boolean value) {
        boolean before = finished;
        finished = value;
        return before;
    }

    private Body open() {
        if (finished) {
            throw Fault.here(entityName + " is finished and cannot grow; build in its constructor");
        }
        return body;
    }

    private String defaultName() {
        String name = Names.snakeCase(getClass().getSimpleName());
        return name.isEmpty() ? "top" : name;
    }
}
