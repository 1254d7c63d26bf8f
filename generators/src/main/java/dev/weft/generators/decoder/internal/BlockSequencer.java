package dev.weft.generators.decoder.internal;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.models.decoder.PixelOrder;

/**
 * Counts blocks and MCUs through the scan, to say what each block is and what follows it. A tile is what the pixels
 * are read from: an MCU, or in raster order a row of them.
 */
public final class BlockSequencer extends Component {
    public final Layout layout = input(Layout.TYPE);
    public final Num restartInterval = input(unsigned(16));
    public final Bool blockDone = input(Bool.TYPE);

    public final Num blockComponent;

    public final Bool closes;

    public final Bool last;
    public final Bool tileDone;

    public final Num tileBlocks;

    public final Bool tileKnown;

    public BlockSequencer(PixelOrder order, int mostTileBlocks) {
        describe("Says which component each block is of, and where the restart intervals and the scan end."
                + " A block takes at least four clocks, so the comparisons have registers.");

        var current = register(range(0, 2), 0).commented("the block's component");
        var inMcu = register(Layout.BLOCKS, 1).commented("its place in the MCU, from 1");
        var column = register(unsigned(13), 0).commented("the MCU's left edge, over 8");
        var row = register(unsigned(13), 0).commented("its top edge, over 8");
        var sinceRestart = register(unsigned(16), 1).commented("its place in the restart interval, from 1");

        comment("Step to the next block of the MCU, or to the next MCU");
        var nextColumn = column.plus(layout.across().plus(1));
        var nextRow = row.plus(layout.down().plus(1));
        var endsMcu = delay(inMcu.is(layout.blocks()), 1);
        var endsRow = delay(nextColumn.shiftLeft(3).atLeast(layout.width()), 1);
        var inLastRow = delay(nextRow.shiftLeft(3).atLeast(layout.height()), 1);
        var endsInterval = delay(sinceRestart.is(restartInterval).and(restartInterval.isNot(0)), 1);
        var nextFirst = current.is(0)
                .mux(layout.planes().get(1).first(), layout.planes().get(2).first());
        when(blockDone.and(endsMcu.not()), () -> {
            inMcu.assign(inMcu.plus(1).assume(inMcu.type()));
            when(inMcu.is(nextFirst), () -> current.assign(current.plus(1).assume(current.type())));
        });
        when(blockDone.and(endsMcu), () -> {
            inMcu.assign(1);
            current.assign(0);
            sinceRestart.assign(endsInterval.mux(Num.of(1), sinceRestart.plus(1).modulo(unsigned(16))));
            column.assign(endsRow.mux(Num.of(0), nextColumn.modulo(unsigned(13))));
            when(endsRow, () -> row.assign(nextRow.modulo(unsigned(13))));
        });

        comment("Count the blocks of the first tile");
        var endsTile = order == PixelOrder.RASTER ? endsMcu.and(endsRow) : endsMcu;
        var counted = register(range(0, mostTileBlocks), 0);
        var known = register(false);
        when(blockDone.and(known.not()), () -> {
            counted.assign(counted.plus(1).assume(counted.type()));
            known.assign(endsTile);
        });

        var endsScan = endsMcu.and(endsRow).and(inLastRow);
        blockComponent = output(current).commented("0 for Y, 1 for Cb, 2 for Cr");
        closes = output(endsScan.or(endsMcu.and(endsInterval))).commented("a marker follows the block");
        last = output(endsScan).commented("it is the last of the scan");
        tileDone = output(blockDone.and(endsTile));
        tileBlocks = output(counted).commented("counted in the first tile");
        tileKnown = output(known).commented("that count is final");
    }
}
