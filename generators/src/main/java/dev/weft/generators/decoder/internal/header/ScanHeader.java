package dev.weft.generators.decoder.internal.header;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.dsl.Type;
import dev.weft.dsl.Vec;
import dev.weft.generators.decoder.internal.SegmentReader;
import dev.weft.models.decoder.DecodeError;

/** Reads SOS: checks that the scan has all of the frame's components and their tables, and notes the Huffman slots. */
final class ScanHeader extends SegmentReader {
    private enum Field {
        COUNT,
        NAME,
        TABLES,
        SPECTRUM_START,
        SPECTRUM_END,
        APPROXIMATION,
        DONE
    }

    final Bool frameKnown = input(Bool.TYPE);
    final Bool colour = input(Bool.TYPE);
    final Bool rgb = input(Bool.TYPE);
    final Vec<Bits> names = input(Type.vec(Type.bits(8), 3));
    final Vec<Num> quantSlots = input(Type.vec(unsigned(2), 3));
    final Vec<Bool> quantDefined = input(Type.vec(Bool.TYPE, Headers.SLOTS));
    final Vec<Bool> dcDefined = input(quantDefined.type());
    final Vec<Bool> acDefined = input(quantDefined.type());
    final Vec<Num> dcSlots;
    final Vec<Num> acSlots;

    ScanHeader() {
        describe("Reads the scan header. The scan must have all the frame's components, in order, and their tables.");
        var field = stateMachine(Field.COUNT);
        var channel = counter(3);
        var dcSlot = register(quantSlots.type());
        var acSlot = register(quantSlots.type());
        var value = segment.data();
        var dc = segment.highHalf().modulo(Headers.SLOTS);
        var ac = segment.lowHalf().modulo(Headers.SLOTS);

        when(segment.valid(), () -> {
            field.in(Field.COUNT, () -> {
                refuse(
                        DecodeError.BAD_HEADER,
                        colour.mux(value.is(3), value.is(1)).not());
                refuse(DecodeError.SEVERAL_SCANS, colour.and(value.is(1).or(value.is(2))));
                refuse(DecodeError.BAD_HEADER, frameKnown.not());
                field.goTo(Field.NAME);
            });
            field.in(Field.NAME, () -> {
                refuse(DecodeError.BAD_HEADER, value.isNot(channel.value.select(names.toList())));
                field.goTo(Field.TABLES);
            });
            field.in(Field.TABLES, () -> {
                var allDefined = dc.select(dcDefined.toList())
                        .and(ac.select(acDefined.toList()))
                        .and(channel.value.select(quantSlots.toList()).select(quantDefined.toList()));
                refuse(DecodeError.MISSING_TABLE, allDefined.not());
                refuse(DecodeError.BAD_HEADER, value.and(Bits.of(8, 0xCC)).is(0).not());
                for (int i = 0; i < 3; i++) {
                    int which = i;
                    when(channel.value.is(i), () -> {
                        dcSlot.get(which).assign(dc);
                        acSlot.get(which).assign(ac);
                    });
                }
                channel.step();
                when(colour.and(channel.last.not()), () -> field.goTo(Field.NAME))
                        .otherwise(() -> field.goTo(Field.SPECTRUM_START));
            });
            field.in(Field.SPECTRUM_START, () -> field.goTo(Field.SPECTRUM_END));
            field.in(Field.SPECTRUM_END, () -> field.goTo(Field.APPROXIMATION));
            field.in(Field.APPROXIMATION, () -> field.goTo(Field.DONE));
            field.in(Field.DONE, () -> error.assign(DecodeError.BAD_HEADER));
        });
        when(segment.end(), () -> {
            refuse(DecodeError.RGB, colour.and(rgb));
            refuse(DecodeError.BAD_HEADER, field.is(Field.DONE).not());
        });
        dcSlots = output(dcSlot);
        acSlots = output(acSlot);
    }
}
