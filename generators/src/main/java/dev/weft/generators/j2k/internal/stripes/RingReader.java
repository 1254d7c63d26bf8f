package dev.weft.generators.j2k.internal.stripes;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.dsl.Vec;
import dev.weft.generators.j2k.internal.ht.QuadScan;
import dev.weft.models.j2k.internal.ht.FileLayout;
import java.util.Collections;

/** Reads each code-block of a complete stripe in the coder's order, with no clock between blocks. */
final class RingReader extends Component {
    final Stream<BlockOrder.Block> blocks;

    /** Whether a stripe has just become complete. */
    final Bool completes = input(Bool.TYPE);

    final IndexStore.Read read;

    /** Whether the word of a read leaves the store. */
    final Bool answered = input(Bool.TYPE);

    RingReader(RingLayout layout, Type<BlockOrder.Block> type, int pendingReads) {
        describe("Reads the code-blocks of each complete stripe. It asks only for what the store has room for.");
        blocks = inputStream(type);
        var current = blocks.registered();
        var block = current.data;
        var scan = instance(new QuadScan(layout.rowsInStripe(1)));
        scan.lastColumn.assign(block.lastColumn());
        scan.lastRow.assign(block.lastRow());

        comment("Walk through the block");
        var stripes = register(range(0, RowGate.mostStripes(layout)), 0).commented("complete, and not yet read");
        var going = register(false).commented("there is such a stripe, and room for a word");
        var asking = current.valid.and(going).and(block.slot().exists());
        scan.step.assign(asking);
        var done = current.takeWhen(
                going.and(scan.marks.last().or(block.slot().exists().not())));
        var endsStripe = done.and(block.slot().endsStripe());
        var stripeRead = delayFlag(endsStripe);
        stripes.countUpDown(completes, stripeRead);

        comment("Find each word");
        var rings = instance(new RingRows(layout));
        rings.steps.assign(Vec.of(Collections.nCopies(layout.levels(), stripeRead)));
        var pipe = pipeline(stream(current.valid.and(going), block.slot().subband()));
        var subband = pipe.sample(block.slot().subband());
        var depth = pipe.stage(layout.depth(subband));
        rings.depth.assign(pipe.live(depth));
        var column = pipe.sample(Bits.concat(block.x(), scan.column).toUnsigned());
        var row = pipe.stage(pipe.sample(scan.row));
        var place = new RingLayout.Place(subband, pipe.sample(block.component()), row, column);
        var address = layout.address(pipe, place, depth, pipe.sample(depth, rings.start));
        var reads = pipe.toStream(new IndexStore.Read(
                pipe.sample(block.slot().exists()),
                address,
                pipe.sample(scan.marks),
                row.bit(0),
                column.modulo(FileLayout.BLOCK_WIDTH),
                pipe.sample(block.lastColumn()),
                pipe.sample(endsStripe)));
        var present = reads.takeWhen(Bool.of(true));
        read = output(reads.data
                .with(IndexStore.Read::enable, present.and(reads.data.enable()))
                .with(IndexStore.Read::releases, present.and(reads.data.releases())));

        comment("Count the reads whose words have not left");
        var pending = register(range(0, pendingReads), 0);
        var asked = delayFlag(asking);
        var left = delayFlag(answered);
        pending.countUpDown(asked, left);
        going.assign(pending.below(pendingReads - 3L).and(stripes.isNot(0)).andNot(endsStripe.or(stripeRead)));
    }
}
