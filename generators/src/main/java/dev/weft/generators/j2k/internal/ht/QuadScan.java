package dev.weft.generators.j2k.internal.ht;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.generators.j2k.internal.Places;
import dev.weft.models.j2k.internal.ht.FileLayout;

/** Walks through a block in the order of {@link QuadSample}s. Its size must hold meanwhile. */
public final class QuadScan extends Component {
    public final Bool step = input(Bool.TYPE);
    public final Num lastColumn = input(unsigned(FileLayout.BLOCK_WIDTH_BITS));
    public final Num lastRow;
    public final Num column;
    public final Num row;

    /** The marks of the word at that column and row. */
    public final QuadSample marks;

    public QuadScan(int rows) {
        describe("Walks through a block two rows at a time, and pads the rows to a multiple of four columns.");
        lastRow = input(range(0, rows - 1L));
        var x = register(lastColumn.type(), 0);
        var pair = register(range(0, rows / 2 - 1L), 0);
        var lower = register(false);
        var outside = register(false);
        var absent = register(false).commented("the whole quad is padding");
        var lastPair = pair.is(Places.above(lastRow, 1));
        var single = lastPair.andNot(lastRow.bit(0)).or(absent);
        var endsColumn = lower.or(single);

        comment("Only a group's fourth column ends a row, so there is time to compare its number ahead");
        var lastGroup = delay(Places.above(x, 2).is(Places.above(lastColumn, 2)), 1);
        var endOfRow = lastGroup.and(x.modulo(4).is(3)).and(endsColumn);
        when(step, () -> {
            lower.assign(endsColumn.not());
            when(endsColumn, x::increment);
            when(endsColumn.and(outside.or(x.is(lastColumn))), () -> {
                outside.assign(true);
                when(x.bit(0), () -> absent.assign(true));
            });
            when(endOfRow, () -> {
                x.assign(0);
                outside.assign(false);
                absent.assign(false);
                when(lastPair, () -> pair.assign(0)).otherwise(pair::increment);
            });
        });
        column = output(x);
        row = output(Bits.concat(pair, lower).toUnsigned());
        marks = output(new QuadSample(Num.of(0), single, outside, endOfRow, endOfRow.and(lastPair)));
    }
}
