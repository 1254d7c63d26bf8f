package dev.weft.generators.encoder.internal.rate;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.generators.encoder.internal.strip.StripLayout;
import dev.weft.generators.video.RasterPixel;
import dev.weft.models.encoder.internal.rate.RateLaw;

/** Tells whether a frame's first row is {@link RateLaw#busier} than the last frame's, in time to choose the tables. */
final class Lookout extends Component implements StreamPart<RasterPixel, Bool> {
    /** Of each word on its way to the strip buffers, the first luma sample. Always ready. */
    final Stream<RasterPixel> in = inputStream(RasterPixel.type(8));

    /** For each frame. It is taken before the next frame begins. */
    final Stream<Bool> out;

    Lookout(StripLayout layout) {
        describe("Adds up the steps in luma from MCU to MCU along a frame's first row, and tells if they have leapt.");
        var moves = in.takeWhen(Bool.of(true));
        var word = counter(layout.spanWords()).stepWhen(moves);
        var rowEnds = moves.and(in.data.endOfRow());
        var firstRow = register(true);
        when(rowEnds, () -> firstRow.assign(in.data.lastRow()));
        var sampling = moves.and(firstRow).and(word.value.is(0)).named("sampling");
        var begun = register(false).setWhen(sampling).clearWhen(rowEnds);

        var luma = in.data.data().toUnsigned();
        var change = delay(luma.minus(delay(luma, 1, sampling).named("previous")), 1);
        var step = delay(change.abs().modulo(unsigned(8)), 1).named("step");
        var counts = delayFlag(sampling.and(begun), 2);
        var complete = delayFlag(rowEnds.and(firstRow), 3);

        var sum = register(range(0, 255L * layout.sampling().columns(layout.maxWidth())), 0);
        when(complete, () -> sum.assign(0))
                .elseWhen(counts, () -> sum.assign(sum.plus(step).assume(sum.type(), counts)));
        var bound = register(
                sum.shiftLeft(RateLaw.LEAP_BITS).plus(RateLaw.LEAST_LEAP).type(), RateLaw.LEAST_LEAP);
        when(complete, () -> bound.assign(sum.shiftLeft(RateLaw.LEAP_BITS).plus(RateLaw.LEAST_LEAP)));
        var known = register(false);
        out = outputStream(stream(known, delay(sum.above(bound), 1, complete).named("busier")));
        known.clearWhen(out.ready).setWhen(complete);
    }
}
