package dev.weft.dsl;

import dev.weft.dsl.internal.family.Family;
import dev.weft.dsl.internal.family.ShiftLut;
import dev.weft.dsl.internal.naming.Label;
import dev.weft.dsl.internal.netlist.Fault;
import dev.weft.dsl.internal.netlist.NetType;
import dev.weft.dsl.internal.netlist.Op;
import java.util.Collections;
import java.util.List;

/** Builds a delay without a reset in the cheapest form that the target has. */
final class DelayLine {
    /** Below this, flip-flops are no dearer than a shift-register LUT and the flip-flop after it. */
    private static final int SHORTEST_IN_LUTS = 3;

    private final Component host;
    private final Bool enable;
    private final Label label;

    private DelayLine(Component host, Bool enable, Label label) {
        this.host = host;
        this.enable = enable;
        this.label = label;
    }

    static void requireLength(int cycles) {
        if (cycles < 0 || cycles > Limits.RAM_WORDS) {
            throw Fault.here("a delay of " + cycles + " cycles cannot be built; keep to 0.." + Limits.RAM_WORDS);
        }
    }

    static Signal<?> of(Component host, Signal<?> signal, int cycles, Bool enable, Label label) {
        var line = new DelayLine(host, enable, label);
        var type = signal.net.type();
        if (cycles == 0 || type.min().equals(type.max()) || cycles < SHORTEST_IN_LUTS) {
            return line.registers(signal, cycles);
        }
        var result = host.body.declare(type, new Op.Wire(), List.of(), label, Timing.STATE);
        host.body.defer(target -> host.body.always(Bool.of(true), result, line.build(target.family, signal, cycles)));
        return result;
    }

    private Signal<?> build(Family family, Signal<?> signal, int cycles) {
        if (cycles > family.longestDelayInLogic()) {
            return ring(signal, cycles);
        }
        var luts = family.shiftLut();
        return luts.isPresent() ? shiftRegisters(luts.get(), signal, cycles) : registers(signal, cycles);
    }

    private Signal<?> registers(Signal<?> signal, int cycles) {
        var last = signal;
        for (int remaining = cycles - 1; remaining >= 0; remaining--) {
            var next = host.body.register(signal.net.type(), null, label.earlier(remaining), false);
            host.body.always(enable, next, last);
            last = next;
        }
        return last;
    }

    /** A flip-flop ends the line, since a shift-register LUT is slow from clock to output. */
    private Signal<?> shiftRegisters(ShiftLut luts, Signal<?> signal, int cycles) {
        Bits last = signal.bits();
        for (int remaining = cycles - 1; remaining > 0; remaining -= luts.depth()) {
            Num tap = Num.of(Math.min(remaining, luts.depth()) - 1L);
            last = luts.row(row -> host.body.instance(row, label.child("srl")), enable, last, tap);
        }
        return registers(last.slice(0, signal.net.type()), 1);
    }

    /** Each word is read just before the edge on which it would be overwritten. */
    private Signal<?> ring(Signal<?> signal, int cycles) {
        var ram = new Ram<>(host, label.child("ring"), Type.bits(signal.width()), cycles).inBlockRam();
        ram.initially(Collections.nCopies(
                cycles, NetType.bits(signal.width()).wrap(signal.net.type().rest())));
        var place = NumType.range(0, cycles - 1L);
        Num head = host.body.register(place, null, label.child("head"));
        Num tail = head.is(cycles - 1L).mux(Num.of(0), Exact.retyped(head.plus(1), place));
        host.body.always(enable, head, tail);
        ram.write(enable, head, signal.bits());
        return ram.read(enable, tail).slice(0, signal.net.type());
    }
}
