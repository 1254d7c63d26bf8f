package dev.weft.dsl.virtex4;

import dev.weft.dsl.Bits;
import dev.weft.dsl.BlackBox;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.dsl.Type;

/** A row of RAM64X1S: 64 words with one address and an asynchronous read, four LUTs for each bit. */
public final class Ram64x1s extends BlackBox {
    public static final int DEPTH = 64;

    private final Bool we = input(Bool.TYPE);
    private final Address pins = new Address(6, bit -> input(Bool.TYPE).named("a" + bit));
    private final Bits d;
    private final Bits o;

    public Ram64x1s(int width) {
        super("unisim", "RAM64X1S");
        clockPort("wclk");
        d = input(Type.bits(width));
        o = output(Type.bits(width));
        perBit(d, o);

        var words = ram(Type.bits(width), DEPTH);
        var address = pins.value();
        words.write(we, address, d);
        o.assign(words.readAsync(address));
    }

    /** Drives every input, and returns the word at the address. */
    public Bits connect(Bool write, Num address, Bits data) {
        we.assign(write);
        pins.assign(address);
        d.assign(data);
        return o;
    }
}
