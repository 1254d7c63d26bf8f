package dev.weft.dsl.virtex4;

import dev.weft.dsl.Bits;
import dev.weft.dsl.BlackBox;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Type;

/** A row of SRL16E: a shift register of 16 words, one LUT for each bit, with a movable tap. */
public final class Srl16e extends BlackBox {
    public static final int DEPTH = 16;

    public final Bool ce = input(Bool.TYPE);
    public final Bits d;
    /** The word that entered {@link #tap} + 1 enabled edges ago. */
    public final Bits q;

    private final Address address = new Address(4, bit -> input(Bool.TYPE).named("a" + bit));

    public Srl16e(int width) {
        super("unisim", "SRL16E");
        clockPort("clk");
        d = input(Type.bits(width));
        q = output(Type.bits(width));
        perBit(d, q);

        // A ring, since moving a pointer simulates faster than moving every word.
        var words = ram(Type.bits(width), DEPTH).initially(new long[DEPTH]);
        var head = register(NumType.unsigned(4));
        words.write(ce, head, d);
        when(ce, () -> head.assign(head.plus(1).modulo(DEPTH)));
        q.assign(words.readAsync(head.minus(1).minus(address.value()).modulo(DEPTH)));
    }

    /** Drives the address pins. */
    public void tap(Num position) {
        address.assign(position);
    }
}
