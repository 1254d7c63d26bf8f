package dev.weft.generators.decoder.internal.entropy;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.dsl.Rom;
import dev.weft.dsl.StateMachine;
import dev.weft.dsl.Type;
import dev.weft.generators.decoder.internal.SegmentReader;
import dev.weft.models.decoder.DecodeError;

/** Reads the payload of DHT segments into a {@link CodeMemory}. A table takes about 300 clocks, and one for each symbol. */
public final class TableLoader extends SegmentReader {
    private enum Step {
        NAME,
        COUNTS,
        RECALL,
        SYMBOLS,
        FILL,
        FILL_REST
    }

    /** The segment may give a byte, or end, only while this is true. */
    public final Bool ready = output(Bool.TYPE);

    /** Whether it is between tables. */
    public final Bool idle = output(Bool.TYPE);

    /** Bit 2 * slot is set once that DC table has come, and the next bit for the AC table. */
    public final Bits defined;

    public final CodeMemory.Write write;

    private final StateMachine<Step> step = stateMachine(Step.NAME);
    private final Bool ac = register(Bool.TYPE);

    /** One less than the length of the codes in hand. */
    private final Num length = register(unsigned(4));

    /** How many codes of that length no symbol has taken. From 256 up they cannot run out, so it saturates. */
    private final Num unused = register(unsigned(9));

    private final Num total = register(unsigned(9));
    private final Num placed = register(unsigned(8));
    private final Num prefix = register(unsigned(9));
    private final Num symbol = register(unsigned(8));

    public TableLoader(int slots) {
        describe("Turns the counts and symbols of each Huffman table into the words of the code memory.");
        write = output(CodeMemory.Write.type(slots));
        var slot = register(range(0, slots - 1));
        var seen = register(Type.bits(2 * slots), Bits.of(2 * slots, 0));
        defined = output(seen);

        var counts = ram(unsigned(8), 16);
        var counting = step.is(Step.COUNTS);
        counts.write(counting.and(segment.valid()), length, segment.data().toUnsigned());
        var count = counts.read(step.is(Step.RECALL), length);
        var lengthDone = placed.is(count);
        var isLong = length.bit(3);

        step.in(
                Step.NAME,
                () -> when(segment.valid(), () -> {
                    refuse(DecodeError.BAD_TABLE, segment.namesTable(slots).not());
                    var named = segment.lowHalf().modulo(slots);
                    var table = Bits.concat(named, segment.data().bit(4)).toUnsigned();
                    seen.assign(seen.or(Bits.of(2 * slots, 1).shiftLeft(table)));
                    slot.assign(named);
                    ac.assign(segment.data().bit(4));
                    length.assign(0);
                    unused.assign(1);
                    total.assign(0);
                    prefix.assign(0);
                    step.goTo(Step.COUNTS);
                }));
        step.in(Step.COUNTS, () -> when(segment.valid(), this::checkCount));
        step.in(Step.RECALL, () -> {
            placed.assign(0);
            step.goTo(Step.SYMBOLS);
        });
        step.in(
                Step.SYMBOLS,
                () -> when(lengthDone, this::nextLength).elseWhen(segment.valid(), () -> {
                    placed.assign(placed.plus(1).modulo(256));
                    symbol.assign(segment.data().toUnsigned());
                    when(isLong, () -> total.assign(total.plus(1).modulo(512))).otherwise(() -> step.goTo(Step.FILL));
                }));
        step.in(Step.FILL, this::fill);
        step.in(Step.FILL_REST, this::fillRest);
        refuse(DecodeError.BAD_HEADER, segment.end().and(step.is(Step.NAME).not()));

        var wantsSymbol = step.is(Step.SYMBOLS).and(lengthDone.not());
        idle.assign(step.is(Step.NAME));
        ready.assign(step.is(Step.NAME).or(counting).or(wantsSymbol));

        comment("The words for the memories");
        var longer = step.is(Step.FILL_REST);
        var filling = step.is(Step.FILL).or(longer).and(prefix.bit(8).not());
        var taken = length.modulo(8).plus(1).plus(symbol.modulo(16));
        var storing = segment.valid().and(isLong).and(counting.or(wantsSymbol));
        var countAddress = CodeMemory.countAddress(slot, ac, length.modulo(8));
        write.assign(new CodeMemory.Write(
                new CodeMemory.Access(CodeMemory.address(slot, ac, prefix.modulo(256)), filling),
                new Lookup(symbol.bits(), longer.mux(Num.of(Lookup.PREFIX + 1), taken), longer),
                new CodeMemory.Access(
                        counting.mux(countAddress, CodeMemory.address(slot, ac, total.modulo(256))), storing),
                segment.data()));
    }

    private void checkCount() {
        var count = segment.data().toUnsigned();
        var left = unused.shiftLeft(1).minus(count);
        var sum = total.plus(count);
        var tooMany = sum.above(256).or(ac.not().and(sum.above(CodeMemory.MOST_DC_SYMBOLS)));
        refuse(DecodeError.BAD_TABLE, left.below(0).or(tooMany));
        unused.assign(left.modulo(1024).saturate(unused.type()));
        total.assign(sum.modulo(512));
        length.assign(length.plus(1).modulo(16));
        when(length.is(15), () -> {
            total.assign(0);
            step.goTo(Step.RECALL);
        });
    }

    private void nextLength() {
        length.assign(length.plus(1).modulo(16));
        symbol.assign(0);
        when(length.is(15), () -> step.goTo(Step.NAME))
                .elseWhen(length.is(Lookup.PREFIX - 1), () -> step.goTo(Step.FILL_REST))
                .otherwise(() -> step.goTo(Step.RECALL));
    }

    private void fill() {
        comment("A short code owns every prefix that starts with it, up to the one that goes on with ones");
        var code = Rom.of(8, shorter -> (0x7F80 >> shorter) & 0xFF)
                .named("code_masks")
                .at(length.modulo(8));
        prefix.assign(prefix.plus(1).modulo(512));
        when(prefix.modulo(256).bits().or(code.bits()).is(0xFF), () -> step.goTo(Step.SYMBOLS));
    }

    private void fillRest() {
        comment("The prefixes that are left start longer codes, and are numbered from 0");
        prefix.assign(prefix.plus(1).modulo(512));
        symbol.assign(symbol.plus(1).modulo(256));
        when(prefix.bit(8), () -> step.goTo(Step.RECALL));
    }
}
