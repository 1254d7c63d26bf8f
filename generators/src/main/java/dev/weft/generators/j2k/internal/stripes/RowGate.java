package dev.weft.generators.j2k.internal.stripes;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.generators.video.RasterPixel;

/**
 * Lets a row of pixels into the wavelet only if the rings have room for all that it may give. The wavelet's output then
 * never waits for the coder, so a fine coefficient cannot stand in the way of the coarse one that would make room for it.
 */
public final class RowGate extends Component implements StreamPart<RasterPixel, Bits> {
    public final Stream<RasterPixel> in;
    public final Stream<Bits> out;

    /** Whether the oldest stripe has just been read. */
    public final Bool released = input(Bool.TYPE);

    /** From three clocks after a frame's last pixel, whether the rings have room for all that the wavelet holds. */
    public final Bool mayDrain;

    public RowGate(RingLayout layout, int pixelBits) {
        describe("Holds pixels back at " + layout.rowsAhead() + " rows beyond the start of the oldest stripe.");
        in = inputStream(RasterPixel.type(pixelBits));
        var open = register(false);
        out = outputStream(in.haltWhen(open.not()).map(RasterPixel::data));

        comment("Count the rows. A frame's last stripe takes the room of a whole one");
        var endsRow = in.fire().and(in.data.endOfRow());
        var endsFrame = endsRow.and(in.data.lastRow());
        var rowEnded = delayFlag(endsRow);
        var frameEnded = delayFlag(endsFrame);
        var row = counter(layout.file().stripeRows()).stepWhen(rowEnded).clearWhen(frameEnded);
        var stripes = register(range(0, mostStripes(layout)), 0);
        stripes.countUpDown(frameEnded.or(rowEnded.and(row.last)), released);

        comment("Decide anew after each row");
        var ahead = Bits.concat(stripes, row.value).toUnsigned();
        var settled = endsRow.or(rowEnded).not();
        open.assign(settled.and(ahead.below(layout.rowsAhead())));
        var roomForAll = delayFlag(ahead.atMost(layout.rowsAheadAtEnd()));
        mayDrain = output(roomForAll);
    }

    static int mostStripes(RingLayout layout) {
        return layout.rowsAhead() / layout.file().stripeRows() + 1;
    }
}
