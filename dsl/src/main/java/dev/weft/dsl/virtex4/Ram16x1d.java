package dev.weft.dsl.virtex4;

import dev.weft.dsl.Bits;
import dev.weft.dsl.BlackBox;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.dsl.Type;

/** A row of RAM16X1D: 16 words with a write port and an independent asynchronous read port, two LUTs for each bit. */
public final class Ram16x1d extends BlackBox {
    public static final int DEPTH = 16;

    private final Bool we = input(Bool.TYPE);
    private final Address written = new Address(4, bit -> input(Bool.TYPE).named("a" + bit));
    private final Address read = new Address(4, bit -> input(Bool.TYPE).named("dpra" + bit));
    private final Bits d;
    private final Bits dpo;

    /** The word at the write address. */
    public final Bits spo;

    public Ram16x1d(int width) {
        super("unisim", "RAM16X1D");
        clockPort("wclk");
        d = input(Type.bits(width));
        dpo = output(Type.bits(width));
        spo = output(Type.bits(width));
        perBit(d, dpo, spo);

        var words = ram(Type.bits(width), DEPTH);
        words.write(we, written.value(), d);
        dpo.assign(words.readAsync(read.value()));
        spo.assign(words.readAsync(written.value()));
    }

    /** Drives every input, and returns the word at the read address. */
    public Bits connect(Bool write, Num writeAddress, Bits data, Num readAddress) {
        we.assign(write);
        written.assign(writeAddress);
        d.assign(data);
        read.assign(readAddress);
        return dpo;
    }
}
