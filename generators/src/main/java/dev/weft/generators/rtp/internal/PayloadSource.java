package dev.weft.generators.rtp.internal;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.dsl.Type;
import dev.weft.generators.huffman.Beat;
import dev.weft.generators.rtp.internal.SegmentWalker.Kind;
import dev.weft.models.jpeg.Marker;
import dev.weft.models.rtp.RtpJpegFormat;

/** Gives what RFC 2435 sends of a file: its two quantisation tables behind their header, and then its coded data. */
public final class PayloadSource extends Component implements StreamPart<Beat, Beat> {
    private enum Phase {
        HEADER,
        JUDGING,
        TABLES,
        CODED,
        DROPPING
    }

    public final Stream<Beat> in = inputStream(Beat.type(1));
    public final Stream<Beat> out;

    /** In eights. It holds until the next file's frame header, as does {@link #height}. */
    public final Num width;

    public final Num height;

    /** For one clock, after the last byte of a file that gave no payload. */
    public final Bool dropped;

    /** For one clock, after the last byte of a file whose payload does not end with EOI's second byte. */
    public final Bool unfinished;

    public PayloadSource(RtpJpegFormat format) {
        describe("Gives a file's two quantisation tables behind their header, and then its coded data.");
        var pieces = in.through("segments", new SegmentWalker()).decoupled();
        var piece = pieces.data;
        var phase = stateMachine(Phase.HEADER);
        var ends = pieces.fire().and(piece.endsFile());
        var ended = delay(ends, 1);
        var check = instance("check", new HeaderCheck(pieces.type(), format));
        check.taken.assign(phase.is(Phase.HEADER).and(pieces.valid));
        check.piece.assign(piece);
        check.clear.assign(ended);
        width = output(check.width);
        height = output(check.height);

        comment("The tables are kept until the header is judged, and the frame's header has said which are used");
        var steps = ram(Type.bits(8), 4 * 64);
        steps.write(check.write.enable(), check.write.address(), check.write.step());
        var place = register(range(-4, 127), -4).commented("among the steps; their header comes first");
        var inTables = phase.is(Phase.TABLES);
        var inHeader = place.below(0);
        var slot = place.bit(6).mux(check.chromaSlot, check.lumaSlot);
        var address = Bits.concat(slot, place.plus(1).modulo(64)).toUnsigned();
        // The header is the tables' length, 128, in 32 bits.
        var literal = inTables.mux(Bits.concat(place.modulo(4).is(3), Bits.of(7, 0)), piece.data());
        var bytes = stream(
                inTables.or(phase.is(Phase.CODED).and(pieces.valid)),
                new Beat(literal, Num.of(0), piece.endsFile().andNot(inTables)));
        var p = pipeline(bytes.mayChange());
        var stored = p.stage(p.read(steps, inTables.andNot(inHeader), address));
        var chosen = p.stage(p.stage(inTables.andNot(inHeader))).mux(stored, bytes.data.data());
        out = outputStream(p.toStream(p.stage(bytes.data.with(Beat::data, chosen))));
        pieces.takeWhen(phase.isAnyOf(Phase.HEADER, Phase.DROPPING)
                .or(phase.is(Phase.CODED).and(bytes.ready)));

        comment("Control");
        var waited = counter(HeaderCheck.LATENCY + 1).stepWhen(phase.is(Phase.JUDGING));
        phase.transition(
                Phase.HEADER,
                pieces.valid.and(piece.kind().is(Kind.SCAN_HEADER)).and(piece.endsSegment()),
                Phase.JUDGING);
        phase.in(
                Phase.JUDGING,
                waited.last,
                () -> when(check.carriable, () -> phase.goTo(Phase.TABLES))
                        .otherwise(() -> phase.goTo(Phase.DROPPING)));
        phase.in(Phase.TABLES, bytes.ready, () -> {
            place.increment();
            when(place.is(127), () -> phase.goTo(Phase.CODED));
        });
        when(ends, () -> phase.goTo(Phase.HEADER));
        var refused = delayFlag(ends.andNot(phase.is(Phase.CODED)));
        dropped = output(refused);
        var cut = delayFlag(ends.and(piece.data().isNot(Marker.EOI)));
        unfinished = output(cut);
    }
}
