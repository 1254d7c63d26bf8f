package dev.weft.dsl.virtex4;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Type;
import java.util.Locale;

/**
 * One DSP48 with its A, B, M and P registers in use: {@code p = a * b + addend}, three enabled edges after a and b.
 *
 * <pre>{@code
 * var dsp = instance(new Dsp48(Dsp48.Addend.C));
 * dsp.enable.assign(advance);
 * dsp.loadA.assign(advance);
 * dsp.a.assign(sample);
 * dsp.b.assign(weight);
 * dsp.c.assign(128);
 * }</pre>
 *
 * The primitive's 35 ports are tied in one small entity for each kind of addend. A port that the addend does not use
 * has no bits and needs no driver. The multipliers of {@code dev.weft.dsl.parts} do the same on every target.
 */
public final class Dsp48 extends Component {
    public static final NumType OPERAND = NumType.signed(18);
    public static final NumType SUM = NumType.signed(48);

    /** What is added to the product. */
    public enum Addend {
        NONE,
        /** Input {@code c}, presented one enabled cycle after a and b. */
        C,
        /** Input {@code pcin}, presented two enabled cycles after a and b. */
        CASCADE,
        /** The sum so far, or {@code c} under {@code restart}; both are presented one enabled cycle after a and b. */
        ACCUMULATOR
    }

    /** Enables every register but A. */
    public final Bool enable = input(Bool.TYPE);

    public final Bool loadA = input(Bool.TYPE);
    public final Num a = input(OPERAND);
    public final Num b = input(OPERAND);
    public final Num c;
    public final Bits restart;

    /** Only another DSP48's {@link #pcout} can drive this. */
    public final Bits pcin;

    public final Num p;
    public final Bits pcout;

    public Dsp48(Addend addend) {
        entity(
                addend == Addend.NONE
                        ? "dsp48_multiply"
                        : "dsp48_add_" + addend.name().toLowerCase(Locale.ROOT));
        describe("A DSP48 with its A, B, M and P registers in use: p follows a and b by three enabled edges.");
        c = input(Dsp48Cell.usesC(addend) ? SUM : NumType.unsigned(0));
        restart = input(Type.bits(addend == Addend.ACCUMULATOR ? 1 : 0));
        pcin = input(Type.bits(addend == Addend.CASCADE ? SUM.width() : 0));

        var dsp = instance(new Dsp48Cell(addend));
        dsp.connect(this);
        p = output(dsp.p.toSigned());
        pcout = output(dsp.pcout);
    }
}
