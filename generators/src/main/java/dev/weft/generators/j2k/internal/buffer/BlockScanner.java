package dev.weft.generators.j2k.internal.buffer;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.generators.j2k.BlockWord;
import dev.weft.generators.j2k.internal.Places;
import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.j2k.Subband;

/** Walks through a block row by row. For each index it starts a read, and in the same clock gives that word's tags. */
public final class BlockScanner extends Component {
    /** A word whose data is yet to come, and has no bits. */
    public record Tag(BlockWord word, Bool endsFrame) implements Bundle<Tag> {}

    public final Stream<Scheduler.Job> in;
    public final Stream<Cell> reads;

    /** A word is offered only in the clock in which it is taken. */
    public final Stream<Tag> tags;

    public BlockScanner(Layout layout) {
        describe("Walks through a block row by row, and for each index gives a read and the tags of its answer.");
        in = inputStream(Scheduler.Job.type(layout));
        reads = outputStream(Cell.type(layout));
        var block = in.data;
        var column = register(block.lastX().type(), 0);
        var row = register(block.lastY().type(), 0);
        var endsRow = column.is(block.lastX());
        var endsBlock = endsRow.and(row.is(block.lastY()));
        when(reads.fire(), () -> {
            column.assign(endsRow.mux(Num.of(0), column.plus(1).modulo(column.type())));
            when(endsRow, () -> row.assign(endsBlock.mux(Num.of(0), row.plus(1).modulo(row.type()))));
        });
        in.ready.assign(reads.fire().and(endsBlock));

        var levels = Places.table(layout.subbands(), Subband::level);
        var orientations =
                Places.table(layout.subbands(), subband -> subband.orientation().code());
        var word = new BlockWord(
                Num.of(0),
                block.component(),
                levels.at(block.subband()).widen(range(0, DwtFormat.MAX_LEVELS)),
                orientations.at(block.subband()),
                block.x(),
                block.y(),
                block.lastX().plus(1),
                block.lastY().plus(1),
                column.is(0).and(row.is(0)),
                endsBlock);
        var tag = new Tag(word, block.endsFrame());
        tags = outputStream(tag.type());
        tags.valid.assign(reads.fire());
        tags.data.assign(tag);
        var x = block.x().shiftLeft(layout.sideBits()).plus(column).assume(layout.x(), in.valid);
        reads.valid.assign(in.valid.and(tags.ready));
        reads.data.assign(new Cell(block.subband(), block.slot(), block.component(), x, row));
    }
}
