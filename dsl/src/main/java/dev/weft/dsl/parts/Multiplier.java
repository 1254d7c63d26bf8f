package dev.weft.dsl.parts;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Target;
import dev.weft.dsl.internal.netlist.Fault;
import dev.weft.dsl.virtex4.Dsp48;

/** What the multiplying components share: one product within a sum, in a DSP48 or in plain registers. */
abstract class Multiplier extends Component {
    /** Enabled edges from a pair of operands to the sum that includes their product. */
    public static final int LATENCY = 3;

    /** Every register holds while this is false. */
    public final Bool enable = input(Bool.TYPE);

    /** The value, which must be a constant. */
    static Num fixed(Num value, String role) {
        var type = value.type();
        if (!type.rawMin().equals(type.rawMax())) {
            throw Fault.here("the " + role + " holds " + type + " but must be a constant; give Num.of(...)");
        }
        return Num.of(type.rawMin()).shiftRight(type.fractionBits());
    }

    static boolean fitsDsp48(Target target, Num a, Num b, NumType sum) {
        int pointOfA = a.type().fractionBits();
        return target == Target.VIRTEX4
                && Dsp48.OPERAND.shiftRight(pointOfA).contains(a.type())
                && Dsp48.OPERAND.shiftRight(sum.fractionBits() - pointOfA).contains(b.type())
                && Dsp48.SUM.shiftRight(sum.fractionBits()).contains(sum);
    }

    /** A DSP48 that multiplies a and b, with its last bit where the sum has its own. */
    final Dsp48 dsp48(String name, Dsp48.Addend addend, Num a, Bool loadA, Num b, NumType sum) {
        int pointOfA = a.type().fractionBits();
        var dsp = instance(name, new Dsp48(addend));
        dsp.enable.assign(enable);
        dsp.loadA.assign(loadA);
        dsp.a.assign(a.shiftLeft(pointOfA));
        dsp.b.assign(b.shiftLeft(sum.fractionBits() - pointOfA));
        return dsp;
    }

    /** The product two enabled edges later: Cyclone II's multipliers take in both stages of registers. */
    final Num product(Num a, Bool loadA, Num b) {
        var left = delay(a, 1, loadA);
        var right = delay(b, 1, enable);
        var product = delay(left.times(right), 1, enable);
        return product;
    }

    /** The low bits of a raw sum, read as the type that is known to hold it. */
    static Num lowBits(Num raw, NumType type) {
        return type.width() == 0
                ? Num.of(0)
                : raw.bits().slice(type.width() - 1, 0).as(type);
    }
}
