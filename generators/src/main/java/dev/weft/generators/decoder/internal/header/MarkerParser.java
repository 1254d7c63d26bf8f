package dev.weft.generators.decoder.internal.header;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.EnumSignal;
import dev.weft.dsl.Num;
import dev.weft.dsl.Rounding;
import dev.weft.dsl.StateMachine;
import dev.weft.dsl.Type;
import dev.weft.generators.decoder.internal.Errors;
import dev.weft.generators.decoder.internal.Feed;
import dev.weft.generators.decoder.internal.Segment;
import dev.weft.models.decoder.DecodeError;
import dev.weft.models.jpeg.Marker;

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
        IN_SCAN,
        AFTER_EOI
    }

    private static final int LENGTH_BYTES = 2;

    final Feed file = input(Feed.TYPE);
    final Bool take = output(Bool.TYPE);
    final EnumSignal<SegmentKind> kind;
    final Segment segment = output(Segment.TYPE);

    final Bool ready = input(Bool.TYPE).commented("the reader can take a byte or the end");

    final Bool scanning = output(Bool.TYPE);
    final Bool scanFinished = input(Bool.TYPE).commented("the file is at the marker code after the scan");

    final Bool finished = output(Bool.TYPE).commented("it has reached the end marker");

    final EnumSignal<DecodeError> error = output(Errors.NONE);

    private final StateMachine<Step> step = stateMachine(Step.FIRST_BYTE);
    private final EnumSignal<SegmentKind> current = register(Type.enumeration(SegmentKind.class));
    private final Bool scanned = register(false).commented("the scan has passed");
    private final Num left = register(unsigned(16)).commented("bytes to come, plus 2");
    private final Num index = register(unsigned(4));

    MarkerParser() {
        describe("Finds the markers, and hands each segment's payload to its reader. Fill bytes and stray bytes"
                + " between segments are passed over.");

        var inPayload = step.is(Step.PAYLOAD);
        var more = left.shiftRight(2)
                .round(0, Rounding.FLOOR)
                .isNot(0)
                .or(left.modulo(4).above(LENGTH_BYTES));
        var wantsByte = inPayload.mux(
                more.and(ready),
                step.is(Step.IN_SCAN).or(step.is(Step.AFTER_EOI)).not());
        var taking = wantsByte.and(file.valid());
        var tooShort = inPayload.and(more.not()).and(left.modulo(4).below(LENGTH_BYTES));
        var ending = inPayload.and(more.not()).and(ready).and(tooShort.not());
        var isFf = file.data().is(0xFF);
        var marker = instance(new MarkerCodes());
        marker.code.assign(file.data());
        var outOfPlace =
                scanned.and(marker.kind.is(SegmentKind.SOS)).or(scanned.not().and(marker.endsFile));
        outOfPlace.commented("a file has exactly one scan");

        when(taking, () -> {
            step.in(Step.FIRST_BYTE, () -> expect(isFf, Step.SECOND_BYTE));
            step.in(Step.SECOND_BYTE, () -> expect(file.data().is(Marker.SOI), Step.SEEK));
            step.in(Step.SEEK, () -> when(isFf, () -> step.goTo(Step.MARKER)));
            step.in(Step.MARKER, () -> marker(marker, isFf, outOfPlace));
            step.in(Step.LENGTH_HIGH, () -> readLength(Step.LENGTH_LOW));
            step.in(Step.LENGTH_LOW, () -> readLength(Step.PAYLOAD));
            step.in(Step.PAYLOAD, this::countByte);
        });
        when(ending.and(current.is(SegmentKind.SOS)), () -> step.goTo(Step.IN_SCAN))
                .elseWhen(ending, () -> step.goTo(Step.SEEK));
        when(step.is(Step.IN_SCAN).and(scanFinished), () -> {
            scanned.assign(true);
            step.goTo(Step.MARKER);
        });
        when(tooShort, () -> error.assign(DecodeError.BAD_HEADER));
        when(wantsByte.and(file.ended()), () -> error.assign(DecodeError.TRUNCATED));

        take.assign(taking);
        kind = output(current);
        segment.assign(new Segment(file.data(), index, taking.and(inPayload), ending));
        scanning.assign(step.is(Step.IN_SCAN));
        finished.assign(step.is(Step.AFTER_EOI));
    }

    private void expect(Bool right, Step next) {
        when(right.not(), () -> error.assign(DecodeError.NOT_JPEG));
        step.goTo(next);
    }

    private void readLength(Step next) {
        left.assign(Bits.concat(left.bits().slice(7, 0), file.data()).toUnsigned());
        index.assign(0);
        step.goTo(next);
    }

    private void countByte() {
        left.assign(left.minus(1).modulo(unsigned(16)));
        when(index.isNot(15), () -> index.assign(index.plus(1).modulo(16)));
    }

    private void marker(MarkerCodes marker, Bool isFf, Bool outOfPlace) {
        error.assign(outOfPlace.mux(EnumSignal.of(DecodeError.BAD_HEADER), marker.refusal));
        comment("Tables after the scan must not disturb the blocks that are still on their way");
        current.assign(scanned.mux(EnumSignal.of(SegmentKind.PASSED_OVER), marker.kind));
        when(marker.endsFile, () -> step.goTo(Step.AFTER_EOI))
                .elseWhen(marker.stray, () -> step.goTo(Step.SEEK))
                .elseWhen(isFf.not(), () -> step.goTo(Step.LENGTH_HIGH));
    }
}
