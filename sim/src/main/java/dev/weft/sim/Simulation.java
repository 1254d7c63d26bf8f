package dev.weft.sim;

import dev.weft.dsl.Bool;
import dev.weft.dsl.ClockDomain;
import dev.weft.dsl.Component;
import dev.weft.dsl.Design;
import dev.weft.dsl.Signal;
import dev.weft.dsl.Target;
import dev.weft.dsl.internal.netlist.Netlists;
import dev.weft.dsl.internal.netlist.Port;
import dev.weft.sim.internal.Machine;
import dev.weft.sim.internal.Machines;
import dev.weft.sim.internal.Pins;
import dev.weft.sim.internal.bench.Layout;
import dev.weft.sim.internal.ghdl.Ghdl;
import dev.weft.sim.internal.ghdl.GhdlMachine;
import dev.weft.sim.internal.verilog.IcarusMachine;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A design run by hand, from power-up, on either engine. Values are in steps of a signal's last bit.
 *
 * <pre>{@code
 * try (var sim = Simulation.of(dut, JAVA)) {
 *     sim.poke(dut.enable, true).poke(dut.sample, -3).step(2);
 *     assertThat(sim.peek(dut.total)).isEqualTo(-6);
 * }
 * }</pre>
 */
public final class Simulation implements AutoCloseable {
    private static final long PERIOD = 10_000;

    private final Design design;
    private final Pins pins;
    private final Machine machine;
    private final Map<Signal<?>, Layout> poked = new HashMap<>();
    private final Map<Signal<?>, Layout> peeked = new HashMap<>();
    private boolean settled;
    private long cycle;

    private Simulation(Design design, Engine engine, @Nullable Path wave) {
        this(design, rest -> switch (engine) {
            case JAVA -> Machines.java(design, wave);
            case GHDL -> GhdlMachine.start(design, rest, wave, Ghdl.INSTALLED);
        });
    }

    private Simulation(Design design, Function<long[], Machine> start) {
        this.design = design;
        pins = new Pins(Netlists.of(design));
        long[] rest = Ports.atRest(design, pins);
        machine = start.apply(rest);
        System.arraycopy(rest, 0, machine.pins(), 0, rest.length);
    }

    /** For the generic target. Inputs start as near to 0 as their ranges allow. */
    public static Simulation of(Component dut, Engine engine) {
        return of(Design.of(dut, Target.GENERIC), engine);
    }

    public static Simulation of(Design design, Engine engine) {
        return new Simulation(design, engine, null);
    }

    /** Also writes a VCD file, which is whole once the simulation is closed. */
    public static Simulation of(Design design, Engine engine, Path wave) {
        return new Simulation(design, engine, wave);
    }

    /** Runs what synthesis has made of the design, as {@link Cosim#runVerilog} does. */
    public static Simulation ofVerilog(Design design, Path netlist) {
        return new Simulation(design, rest -> IcarusMachine.start(design, netlist, rest));
    }

    public Simulation poke(Bool input, boolean value) {
        return poke(input, value ? 1 : 0);
    }

    public Simulation poke(Signal<?> input, long value) {
        return poke(input, BigInteger.valueOf(value));
    }

    public Simulation poke(Signal<?> input, BigInteger value) {
        var layout = poked.computeIfAbsent(input, key -> new Layout(Ports.fields(design, key, true), pins));
        var field = layout.fields().get(0);
        if (value.compareTo(field.min()) < 0 || value.compareTo(field.max()) > 0) {
            throw Layout.outOfRange(field, value);
        }
        layout.write(Layout.split(value, field.width()), machine.pins());
        settled = false;
        return this;
    }

    public boolean peek(Bool port) {
        return peekBig(port).signum() != 0;
    }

    /** The value of a port now. One that no long can hold needs {@link #peekBig}. */
    public long peek(Signal<?> port) {
        return peekBig(port).longValueExact();
    }

    /** The value of a port now. An undefined bit is a {@link SimulationException}. */
    public BigInteger peekBig(Signal<?> port) {
        settle();
        var layout = peeked.computeIfAbsent(port, key -> new Layout(design.fields(key), pins));
        long[] unknown = new long[pins.size()];
        Arrays.setAll(unknown, machine::unknown);
        if (read(layout, unknown).signum() != 0) {
            throw new SimulationException(layout.port(0) + " is undefined in cycle " + cycle);
        }
        long[] wanted = new long[pins.size()];
        layout.write(Layout.split(BigInteger.ONE.negate(), port.width()), wanted);
        machine.requireDefined(wanted);
        var bits = read(layout, machine.pins());
        boolean negative = layout.fields().get(0).signed() && bits.testBit(port.width() - 1);
        return negative ? bits.subtract(BigInteger.ONE.shiftLeft(port.width())) : bits;
    }

    /** One rising edge of every clock. */
    public Simulation step() {
        return step(1);
    }

    public Simulation step(long cycles) {
        for (long i = 0; i < cycles; i++) {
            tick(-1L >>> -pins.clocks().size());
        }
        return this;
    }

    /** One rising edge of one clock. */
    public Simulation step(ClockDomain domain) {
        tick(1L << pins.clocks().stream().map(Port::name).toList().indexOf(design.clockPort(domain)));
        return this;
    }

    /** One edge of every clock with every reset high. */
    public Simulation reset() {
        setResets(1);
        step();
        setResets(0);
        return this;
    }

    /** The number of edges so far. */
    public long cycle() {
        return cycle;
    }

    @Override
    public void close() {
        machine.close();
    }

    private static BigInteger read(Layout layout, long[] pins) {
        long[] word = new long[layout.size()];
        layout.read(pins, word);
        return layout.pack(word);
    }

    private void setResets(long level) {
        pins.clocks().forEach(clock -> machine.pins()[pins.slot(Ports.resetOf(design, clock.name()))] = level);
        settled = false;
    }

    private void tick(long clocks) {
        settle();
        machine.tick(clocks, ++cycle * PERIOD);
        settled = false;
    }

    private void settle() {
        if (!settled) {
            machine.settle();
            settled = true;
        }
    }
}
