package dev.weft.generators.j2k.internal.stripes;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.generators.j2k.Coefficient;
import dev.weft.generators.j2k.internal.Places;

/** Finds each index's word in the rings, and tells when a stripe is complete. */
final class RingWriter extends Component {
    final Bool valid = input(Bool.TYPE);
    final Coefficient index;

    /** Whether the deepest level's last column is odd. It is read with a frame's first index. */
    final Bool endsOdd = input(Bool.TYPE);

    final IndexStore.Write write;

    /** The clocks from an index to its write. */
    final int latency;

    RingWriter(RingLayout layout) {
        describe("Finds each index's word in its subband's ring. A stripe is complete with its deepest level.");
        int levels = layout.levels();
        var format = layout.file().format();
        index = input(Coefficient.type(signed(layout.indexBits()), format.components(), layout.maxWidth()));
        var pipe = pipeline(stream(valid, index));
        var subband = pipe.stage(Places.subband(index, levels));
        var depth = pipe.stage(layout.depth(subband));

        comment("A level goes on to the next stripe with its first index there, or else with the frame's last");
        var rings = instance(new RingRows(layout));
        var present = pipe.live(pipe.valid(pipe.cycleOf(depth)));
        var oddStripe = pipe.live(pipe.at(depth, index.row().bit(levels)));
        var ends = present.and(pipe.live(pipe.at(depth, index.endofpacket())));
        var ended = delayFlag(ends);
        for (int level = 0; level < levels; level++) {
            var inOddStripe = register(false).named("in_odd_stripe_" + (level + 1));
            var moves = ends.or(present.and(pipe.live(depth).is(level))).and(inOddStripe.xor(oddStripe));
            inOddStripe.assign(inOddStripe.xor(moves).andNot(ended));
            rings.steps.get(level).assign(moves.or(ended));
        }

        comment("A stripe's last index ends the deepest level's second row, or else the frame");
        var oddEnd = delay(endsOdd, 1, valid.and(index.startofpacket()));
        var lastSubband = pipe.sample(subband, oddEnd).mux(Num.of(3), Num.of(2));
        var endsPlace = pipe.stage(index.lastColumn().and(index.component().is(format.components() - 1L)));
        var completes = pipe.stage(subband.is(lastSubband).and(endsPlace)).or(index.endofpacket());

        comment("Find the word");
        var inStripe = index.row().modulo(layout.file().stripeRows());
        var row = pipe.stage(layout.byLevel(depth, level -> Places.above(pipe.at(depth, inStripe), level)));
        var column = pipe.stage(layout.byLevel(depth, level -> Places.above(pipe.at(depth, index.column()), level)));
        rings.depth.assign(pipe.live(pipe.at(row, depth)));
        var address = layout.address(
                pipe,
                new RingLayout.Place(subband, index.component(), row, column),
                pipe.at(row, depth),
                pipe.sample(row, rings.start));
        var across = pipe.stage(layout.table(subband, each -> each.orientation().across()));
        var track = pipe.stage(Places.interleaved(Bits.concat(depth, across).toUnsigned(), index.component())
                .assume(range(0, layout.tracks() - 1L)));
        var writes = pipe.toStream(
                new IndexStore.Write(Bool.of(true), address, index.data(), track, index.lastColumn(), completes));
        var writing = writes.takeWhen(Bool.of(true));
        write = output(writes.data
                .with(IndexStore.Write::enable, writing)
                .with(IndexStore.Write::completes, writing.and(writes.data.completes())));
        latency = pipe.latency();
    }
}
