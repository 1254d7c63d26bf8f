package dev.weft.generators.decoder.internal.entropy;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Type;
import dev.weft.generators.decoder.internal.Feed;

/**
 * The bits that wait to be decoded. They never move: a count says where the oldest is, and one shifter gives both the
 * bits that a symbol takes and the eight that follow, so the next lookup starts in the same clock.
 */
final class BitWindow extends Component {
    static final int LARGEST_SIZE = 11;
    private static final int CAPACITY = 31;

    /**
     * What taking some bits would give.
     *
     * @param taken their last eleven
     * @param next the eight after them, with zeros where the data has ended
     * @param enough whether that many are there
     * @param nextKnown whether {@code next} is final
     * @param settled whether it is certain that a whole byte is left, or certain that none is; this needs no shift
     */
    record View(Bits taken, Bits next, Bool enough, Bool nextKnown, Bool settled, Bool ended) implements Bundle<View> {
        static final Type<View> TYPE = Type.bundle(
                View.class,
                Type.bits(LARGEST_SIZE),
                Type.bits(Lookup.PREFIX),
                Bool.TYPE,
                Bool.TYPE,
                Bool.TYPE,
                Bool.TYPE);
    }

    final Feed data = input(Feed.TYPE);
    final Bool room = output(Bool.TYPE);
    final Num wanted = input(Lookup.TAKEN);
    final View view = output(View.TYPE);

    /** Drops the wanted bits at this edge. There must be enough. */
    final Bool consume = input(Bool.TYPE);

    final Bool hasByte = output(Bool.TYPE);

    /** Whether all that is left is the ones with which an encoder fills its last byte. */
    final Bool onlyPadding = output(Bool.TYPE);

    BitWindow() {
        describe("Bytes enter from the right, and the low `count` bits are still to be decoded."
                + " One shift gives the bits that a symbol takes and the 8 after them.");
        var bits = register(Type.bits(CAPACITY));
        var count = register(range(0, CAPACITY), 0);

        var wholeByte = wholeBytes(count).isNot(0);
        var left = count.minus(wanted);
        var after = left.modulo(CAPACITY + 1);
        var aligned = Bits.concat(bits, Bits.of(Lookup.PREFIX, 0)).shiftRight(after);
        view.assign(new View(
                aligned.slice(Lookup.PREFIX + LARGEST_SIZE - 1, Lookup.PREFIX),
                aligned.slice(Lookup.PREFIX - 1, 0),
                left.atLeast(0),
                wholeBytes(after).isNot(0).or(data.ended()),
                wholeByte.or(data.ended()),
                data.ended()));

        comment("Refill");
        var hasRoom = wholeBytes(count).isNot(CAPACITY / 8);
        var refill = data.valid().and(hasRoom);
        var kept = consume.mux(after, count);
        var bytes = wholeBytes(kept).plus(refill.toNum()).assume(unsigned(2));
        when(refill, () -> bits.assign(Bits.concat(bits.slice(CAPACITY - 9, 0), data.data())));
        count.assign(Bits.concat(bytes, kept.modulo(8)).toUnsigned());
        room.assign(hasRoom);

        var spent = Rom.of(8, waiting -> (0xFF << waiting) & 0xFF)
                .named("spent_masks")
                .at(count.modulo(8));
        hasByte.assign(wholeByte);
        onlyPadding.assign(wholeByte.not().and(bits.slice(7, 0).or(spent.bits()).is(0xFF)));
    }

    private static Num wholeBytes(Num bitCount) {
        return bitCount.bits().slice(4, 3).toUnsigned();
    }
}
