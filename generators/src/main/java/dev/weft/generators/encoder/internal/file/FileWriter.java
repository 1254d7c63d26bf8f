package dev.weft.generators.encoder.internal.file;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Stream;
import dev.weft.generators.huffman.Beat;
import dev.weft.models.jpeg.Marker;

/** Puts a file together: the header, then each coded segment and the marker that follows it. */
public final class FileWriter extends Component {
    private enum Part {
        HEADER,
        SEGMENT,
        MARKER_PREFIX,
        MARKER_CODE
    }

    public final Stream<Beat> header = inputStream(Beat.type(1));
    public final Stream<Beat> segments;
    public final Stream<Bool> endsFrame;
    public final Stream<Beat> out;

    public FileWriter(int lanes) {
        describe("Gives the header, and then each coded segment with a restart marker or EOI behind it.");
        segments = inputStream(Beat.type(lanes));
        endsFrame = inputStream(Bool.TYPE);
        endsFrame.data.commented("for each segment: EOI follows, not RSTn");
        out = outputStream(Beat.type(lanes));
        var part = stateMachine(Part.HEADER);
        var restarts = counter(8);
        header.ready.assign(part.is(Part.HEADER).and(out.ready));
        segments.ready.assign(part.is(Part.SEGMENT).and(out.ready));
        endsFrame.ready.assign(part.is(Part.MARKER_CODE).and(out.ready));
        var notLast = Bool.of(false);

        part.in(Part.HEADER, () -> {
            give(header.valid, Beat.single(header.data.data(), notLast, lanes));
            restarts.value.assign(0);
            when(header.fire().and(header.data.last()), () -> part.goTo(Part.SEGMENT));
        });
        part.in(Part.SEGMENT, () -> {
            give(segments.valid, new Beat(segments.data.data(), segments.data.empty(), notLast));
            when(segments.fire().and(segments.data.last()), () -> part.goTo(Part.MARKER_PREFIX));
        });
        part.in(Part.MARKER_PREFIX, () -> {
            give(Bool.of(true), Beat.single(Bits.of(8, 0xFF), notLast, lanes));
            when(out.ready, () -> part.goTo(Part.MARKER_CODE));
        });
        part.in(Part.MARKER_CODE, () -> {
            var restart =
                    Bits.concat(Bits.of(5, Marker.RST0 >> 3), restarts.value).commented("D0..D7");
            var code = endsFrame.data.mux(Bits.of(8, Marker.EOI), restart);
            give(endsFrame.valid, Beat.single(code, endsFrame.data, lanes));
            when(endsFrame.fire(), () -> {
                restarts.step();
                when(endsFrame.data, () -> part.goTo(Part.HEADER)).otherwise(() -> part.goTo(Part.SEGMENT));
            });
        });
    }

    private void give(Bool valid, Beat beat) {
        out.valid.assign(valid);
        out.data.assign(beat);
    }
}
