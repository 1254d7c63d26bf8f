package dev.weft.generators.j2k.internal.packets;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Component;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.dsl.Type;
import dev.weft.generators.j2k.internal.ht.Token;
import java.util.stream.IntStream;

/** Spells out each packet's header, a bit in a clock. With one block of each subband, the tag trees are single nodes. */
final class PacketHeaders extends Component implements StreamPart<Entry, Token> {
    private enum Field {
        BEGINNING,
        INCLUSION,
        ZERO_PLANES,
        PASSES,
        MEASURING,
        LENGTH_BITS,
        LENGTH,
        VERDICT,
        END
    }

    /** A length has at least three bits. */
    private static final int LEAST_TOP_BIT = 2;

    final Stream<Entry> in;
    final Stream<Token> out;
    final Stream<Verdict> verdicts;

    PacketHeaders(Type<Entry> type) {
        describe(
                "Spells out packet headers: for each block, whether it is included, its zero bit-planes and its length.");
        in = inputStream(type);
        var entry = in.data;
        var length = entry.bytes();
        var zeroPlanes = entry.zeroPlanes();
        var included = entry.included();

        var field = stateMachine(Field.BEGINNING);
        var count = register(zeroPlanes.type().union(range(0, length.width() - 1L)), 0);
        var place = register(range(0, length.width() - 1L), 0).commented("of the length's next bit");
        var lengthBit = place.select(
                IntStream.range(0, length.width()).mapToObj(length::bit).toList());
        var valid = wire(true);
        var bit = wire(false);
        out = outputStream(stream(valid, new Token(bit, field.is(Field.END))));
        verdicts = outputStream(stream(
                field.is(Field.VERDICT), new Verdict(entry.exists(), included, entry.endsPacket(), entry.endsFrame())));
        in.takeWhen(verdicts.fire());

        field.in(Field.BEGINNING, () -> {
            bit.assign(true);
            when(out.ready, () -> field.goTo(Field.INCLUSION));
        });
        field.in(Field.INCLUSION, () -> {
            valid.assign(in.valid.and(entry.exists()));
            bit.assign(included);
            count.assign(zeroPlanes);
            when(in.valid.andNot(entry.exists()), () -> field.goTo(Field.VERDICT))
                    .elseWhen(
                            in.valid.and(out.ready),
                            () -> when(included, () -> field.goTo(Field.ZERO_PLANES))
                                    .otherwise(() -> field.goTo(Field.VERDICT)));
        });
        field.in(Field.ZERO_PLANES, () -> {
            bit.assign(count.is(0));
            when(
                    out.ready,
                    () -> when(count.is(0), () -> field.goTo(Field.PASSES)).otherwise(count::decrement));
        });
        field.in(Field.PASSES, out.ready, () -> {
            place.assign(length.width() - 1L);
            field.goTo(Field.MEASURING);
        });
        field.in(Field.MEASURING, () -> {
            valid.assign(false);
            count.assign(place);
            when(lengthBit.or(place.is(LEAST_TOP_BIT)), () -> field.goTo(Field.LENGTH_BITS))
                    .otherwise(place::decrement);
        });
        field.in(Field.LENGTH_BITS, () -> {
            var enough = count.is(LEAST_TOP_BIT);
            bit.assign(enough.not());
            when(out.ready, () -> when(enough, () -> field.goTo(Field.LENGTH)).otherwise(count::decrement));
        });
        field.in(Field.LENGTH, () -> {
            bit.assign(lengthBit);
            when(
                    out.ready,
                    () -> when(place.is(0), () -> field.goTo(Field.VERDICT)).otherwise(place::decrement));
        });
        field.in(Field.VERDICT, () -> {
            valid.assign(false);
            when(
                    verdicts.ready,
                    () -> when(entry.endsPacket(), () -> field.goTo(Field.END))
                            .otherwise(() -> field.goTo(Field.INCLUSION)));
        });
        field.transition(Field.END, out.ready, Field.BEGINNING);
    }
}
