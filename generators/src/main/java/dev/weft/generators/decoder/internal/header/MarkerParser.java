package dev.weft.generators.decoder.internal.header;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.EnumSignal;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Rounding;
import dev.weft.dsl.StateMachine;
import dev.weft.dsl.Type;
import dev.weft.generators.decoder.internal.Errors;
import dev.weft.generators.decoder.internal.Feed;
import dev.weft.generators.decoder.internal.Segment;
import dev.weft.models.decoder.DecodeError;
import dev.weft.models.decoder.MarkerKind;
import dev.weft.models.jpeg.Marker;
import java.util.List;

/** Cuts a file into segments, and steps aside for the scan. */
final class MarkerParser extends Component {
    private enum Step {
        FIRST_BYTE,
        SECOND_BYTE,
        SEEK,
        MARKER,
        LENGTH_HIGH,
        LENGTH_LOW,
        PAYLOAD,
        SCAN,
        FINISHED
    }

    private static final int LOWEST_MARKER = 0xC0;
    private static final int LENGTH_BYTES = 2;
    private static final Type<EnumSignal<MarkerKind>> KIND = Type.enumeration(MarkerKind.class);

    final Feed file = input(Feed.TYPE);
    final Bool take = output(Bool.TYPE);
    final EnumSignal<MarkerKind> kind;
    final Segment segment = output(Segment.TYPE);

    /** Whether the segment's reader can take a byte or the end. */
    final Bool ready = input(Bool.TYPE);

    final Bool scanning = output(Bool.TYPE);
    final Bool scanFinished = input(Bool.TYPE);

    /** It has reached the end marker. */
    final Bool finished = output(Bool.TYPE);

    final EnumSignal<DecodeError> error = output(Errors.NONE);

    private final StateMachine<Step> step = stateMachine(Step.FIRST_BYTE);
    private final EnumSignal<MarkerKind> current = register(KIND);
    private final Bool scanned = register(false);

    MarkerParser() {
        describe("Finds the markers, and hands each segment's payload to its reader. Fill bytes and stray bytes"
                + " between segments are passed over.");
        var left = register(unsigned(16));
        var index = register(unsigned(4));
        var inPayload = step.is(Step.PAYLOAD);
        var more = left.shiftRight(2)
                .round(0, Rounding.FLOOR)
                .isNot(0)
                .or(left.modulo(4).above(LENGTH_BYTES));
        var wantsByte = inPayload.mux(
                more.and(ready), step.is(Step.SCAN).or(step.is(Step.FINISHED)).not());
        var taking = wantsByte.and(file.valid());
        var tooShort = inPayload.and(more.not()).and(left.modulo(4).below(LENGTH_BYTES));
        var ending = inPayload.and(more.not()).and(ready).and(tooShort.not());
        var isFf = file.data().is(0xFF);
        Runnable shiftLength = () ->
                left.assign(Bits.concat(left.bits().slice(7, 0), file.data()).toUnsigned());

        step.in(Step.FIRST_BYTE, () -> when(taking, () -> expect(isFf, Step.SECOND_BYTE)));
        step.in(Step.SECOND_BYTE, () -> when(taking, () -> expect(file.data().is(Marker.SOI), Step.SEEK)));
        step.in(Step.SEEK, () -> when(taking.and(isFf), () -> step.goTo(Step.MARKER)));
        step.in(Step.MARKER, () -> when(taking, this::marker));
        step.in(
                Step.LENGTH_HIGH,
                () -> when(taking, () -> {
                    shiftLength.run();
                    step.goTo(Step.LENGTH_LOW);
                }));
        step.in(
                Step.LENGTH_LOW,
                () -> when(taking, () -> {
                    shiftLength.run();
                    index.assign(0);
                    step.goTo(Step.PAYLOAD);
                }));
        step.in(
                Step.PAYLOAD,
                () -> when(taking, () -> {
                            left.assign(left.minus(1).modulo(unsigned(16)));
                            when(
                                    index.isNot(15),
                                    () -> index.assign(index.plus(1).modulo(16)));
                        })
                        .elseWhen(ending.and(current.is(MarkerKind.SCAN)), () -> step.goTo(Step.SCAN))
                        .elseWhen(ending, () -> step.goTo(Step.SEEK)));
        step.in(
                Step.SCAN,
                () -> when(scanFinished, () -> {
                    scanned.assign(true);
                    step.goTo(Step.MARKER);
                }));
        when(tooShort, () -> error.assign(DecodeError.BAD_HEADER));
        when(wantsByte.and(file.ended()), () -> error.assign(DecodeError.TRUNCATED));

        take.assign(taking);
        kind = output(current);
        segment.assign(new Segment(file.data(), index, taking.and(inPayload), ending));
        scanning.assign(step.is(Step.SCAN));
        finished.assign(step.is(Step.FINISHED));
    }

    private void expect(Bool right, Step next) {
        when(right.not(), () -> error.assign(DecodeError.NOT_JPEG));
        step.goTo(next);
    }

    private void marker() {
        var kinds = List.of(MarkerKind.values());
        var table = Rom.of(64, low -> kinds.indexOf(MarkerKind.of(LOWEST_MARKER + low)))
                .named("marker_kinds");
        var listed = table.at(file.data().slice(5, 0).toUnsigned()).bits().as(KIND);
        var unlisted =
                file.data().slice(7, 1).is(0).mux(EnumSignal.of(MarkerKind.STRAY), EnumSignal.of(MarkerKind.UNKNOWN));
        var found = file.data().slice(7, 6).is(LOWEST_MARKER / 64).mux(listed, unlisted);
        for (var refused : kinds) {
            if (refused.refusal() != DecodeError.NONE) {
                when(found.is(refused), () -> error.assign(refused.refusal()));
            }
        }
        comment("A file has one scan. Later tables must not disturb the blocks that are still on their way");
        when(
                scanned.mux(found.is(MarkerKind.SCAN), found.is(MarkerKind.END)),
                () -> error.assign(DecodeError.BAD_HEADER));
        current.assign(scanned.mux(EnumSignal.of(MarkerKind.OTHER), found));
        when(found.is(MarkerKind.END), () -> step.goTo(Step.FINISHED))
                .elseWhen(found.is(MarkerKind.STRAY), () -> step.goTo(Step.SEEK))
                .elseWhen(found.isNot(MarkerKind.FILL), () -> step.goTo(Step.LENGTH_HIGH));
    }
}
