package dev.weft.dsl.virtex4;

import dev.weft.dsl.Bits;
import dev.weft.dsl.BlackBox;
import dev.weft.dsl.Bool;
import dev.weft.dsl.ClockDomain;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Type;
import dev.weft.dsl.internal.netlist.Fault;
import java.util.List;

/**
 * One RAMB16 as a simple dual-port RAM: port A writes and port B reads. A {@link dev.weft.dsl.Ram} leaves the choice to
 * the synthesis tool, and works on every target.
 *
 * <pre>{@code
 * var line = instance(new Ramb16(18));    // 1,024 words
 * line.write(in.fire(), x, in.data);
 * line.readDomain.assign(domain());
 * var above = line.read(advance, nextX);  // one cycle later
 * }</pre>
 *
 * It powers up with all bits 0. A read of the word that the same edge writes is undefined.
 */
public final class Ramb16 extends BlackBox {
    private static final List<Integer> PORT_WIDTHS = List.of(1, 2, 4, 9, 18, 36);
    private static final int ADDRESS_BITS = 14;

    /** The read port's clock. The write port has that of the domain in which the RAM is placed. */
    public final ClockDomain readDomain = otherClockPort("clkb");

    private final Side a = side("a");
    private final Side b = side("b");
    private final Bits dob = output(Type.bits(32));
    private final Bits dopb = output(Type.bits(4));

    private final int width;

    /** A word has 2^this data bits; any bits beyond them are kept as its parity bits. */
    private final int lowestAddressBit;

    /** The inputs of one port. */
    private record Side(Bool enable, Bits write, Bits address, Bits data, Bits parity, List<Bool> tiedLow) {}

    public Ramb16(int width) {
        super("unisim", "RAMB16");
        if (width < 1 || width > 36) {
            throw Fault.here("a RAMB16 has no port of " + width + " bits; keep to 1..36, or use ram(...)");
        }
        this.width = width;
        lowestAddressBit =
                (int) PORT_WIDTHS.stream().filter(each -> each < width).count();
        clockPort("clka");
        for (String name : List.of("READ_WIDTH_A", "WRITE_WIDTH_A", "READ_WIDTH_B", "WRITE_WIDTH_B")) {
            generic(name, PORT_WIDTHS.get(lowestAddressBit));
        }

        var words = ram(Type.bits(width), depth()).initially(new long[depth()]);
        words.write(a.enable, wordAddress(a), word(a.data, a.parity));
        within(readDomain, () -> split(words.read(b.enable, wordAddress(b)), dob, dopb));
    }

    /** From 16,384 words of one bit to 512 of up to 36. */
    public int depth() {
        return 1 << (ADDRESS_BITS - lowestAddressBit);
    }

    /** Drives every input of the write port. */
    public void write(Bool enable, Num address, Bits data) {
        if (data.width() != width) {
            throw Fault.here(
                    "the RAMB16 holds " + width + " bits but is given " + data.width() + "; slice or extend the value");
        }
        drive(a, enable, 0b1111, address, data);
    }

    /** Drives every input of the read port, and returns the word one edge later. It holds while {@code enable} is false. */
    public Bits read(Bool enable, Num address) {
        drive(b, enable, 0b0000, address, Bits.of(width, 0));
        return word(dob, dopb);
    }

    private Side side(String port) {
        return new Side(
                input(Bool.TYPE).named("en" + port),
                input(Type.bits(4)).named("we" + port),
                input(Type.bits(ADDRESS_BITS + 1)).named("addr" + port),
                input(Type.bits(32)).named("di" + port),
                input(Type.bits(4)).named("dip" + port),
                List.of(
                        input(Bool.TYPE).named("ssr" + port),
                        input(Bool.TYPE).named("regce" + port),
                        input(Bool.TYPE).named("cascadein" + port)));
    }

    private void drive(Side side, Bool enable, int writeEnables, Num address, Bits word) {
        side.enable.assign(enable);
        side.write.assign(Bits.of(4, writeEnables));
        // The top address pin is for cascading, and is high where there is none.
        side.address.assign(Bits.concat(
                Bool.of(true), address.widen(NumType.range(0, depth() - 1L)), Bits.of(lowestAddressBit, 0)));
        split(word, side.data, side.parity);
        side.tiedLow.forEach(pin -> pin.assign(false));
    }

    private Num wordAddress(Side side) {
        return side.address.slice(ADDRESS_BITS - 1, lowestAddressBit).toUnsigned();
    }

    private int dataBits() {
        return Math.min(width, 1 << lowestAddressBit);
    }

    private Bits word(Bits data, Bits parity) {
        Bits low = data.slice(dataBits() - 1, 0);
        return width == dataBits() ? low : Bits.concat(parity.slice(width - dataBits() - 1, 0), low);
    }

    private void split(Bits word, Bits data, Bits parity) {
        data.assign(word.slice(dataBits() - 1, 0).extend(32));
        parity.assign(
                width == dataBits()
                        ? Bits.of(4, 0)
                        : word.slice(width - 1, dataBits()).extend(4));
    }
}
