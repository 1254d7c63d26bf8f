package dev.weft.generators.decoder.internal.pixels;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Commented;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Stream;
import dev.weft.generators.decoder.internal.Layout;
import dev.weft.models.decoder.PixelOrder;
import dev.weft.models.decoder.internal.Capacity;
import java.util.List;

/**
 * Walks over a tile's pixels row by row. Of every four, the first three each fetch a word of four samples: of Y, of Cb
 * and of Cr. Whatever the sampling, four pixels never need a second word, so one read port serves all components.
 */
final class TileScanner extends Component {
    record Fetch(
            Num address,
            @Commented("the pixel's, in the MCU") Num column,
            @Commented("the tile's last pixel") Bool last)
            implements Bundle<Fetch> {}

    private static final Rom THIRDS = Rom.of(32, place -> place / 3).named("thirds");

    /** The sample that covers a place among an MCU's pixels, when each sample covers {@code stretch + 1} of them. */
    static Num sampleAt(Num place, Num stretch) {
        return stretch.select(List.of(
                place,
                place.bits().slice(4, 1).toUnsigned(),
                THIRDS.at(place),
                place.bits().slice(4, 2).toUnsigned()));
    }

    final Layout layout = input(Layout.TYPE);
    final Num tileBlocks;

    final Bool available = input(Bool.TYPE).commented("a whole tile waits in the buffer");

    final Bool tileTaken = output(Bool.TYPE).commented("the tile's last pixel is on its way");
    final Stream<Fetch> out;

    TileScanner(PixelOrder order, int capacity, int mostTileBlocks) {
        describe("Walks over a tile's pixels. Of every four, the first three fetch four samples of Y, Cb and Cr.");
        tileBlocks = input(range(0, mostTileBlocks));
        comment("The pixel in its MCU, and the tile's first block in the ring");
        var column = register(unsigned(5), 0);
        var row = register(unsigned(5), 0);
        var tile = register(range(0, capacity - 1), 0);
        var mcu =
                order == PixelOrder.RASTER ? register(range(0, capacity - 1), 0).named("mcu") : Num.of(0);
        var places = stream(available, column);

        var endsMcu = column.is(layout.lastColumn());
        var nextMcu = mcu.plus(layout.blocks());
        var endsRow = order == PixelOrder.RASTER ? endsMcu.and(nextMcu.is(tileBlocks)) : endsMcu;
        var endsTile = endsRow.and(row.is(layout.lastRow()));
        when(places.fire(), () -> {
            column.assign(endsMcu.mux(Num.of(0), column.plus(1).modulo(32)));
            if (order == PixelOrder.RASTER) {
                when(endsRow, () -> mcu.assign(0)).elseWhen(endsMcu, () -> mcu.assign(nextMcu.assume(mcu.type())));
            }
            when(endsRow, () -> row.assign(endsTile.mux(Num.of(0), row.plus(1).modulo(32))));
            when(endsTile, () -> tile.assign(tile.plus(tileBlocks).modulo(capacity)));
        });
        tileTaken.assign(places.fire().and(endsTile));

        comment("The sample that covers the pixel, in the component whose turn it is");
        var pipe = pipeline(places);
        var planes = layout.planes();
        var turn = layout.colour().mux(column.modulo(4), Num.of(0));
        var plane = turn.select(List.of(planes.get(0), planes.get(1), planes.get(2), planes.get(0)));
        var x = pipe.stage(
                sampleAt(column, plane.stretchX()).named("sample_column").bits());
        var y = pipe.stage(sampleAt(row, plane.stretchY()).named("sample_row").bits());

        comment("Its block in the ring, and its word in the block");
        var rowStarts = Rom.of(16, pair -> pair / 4 * (pair % 4 + 1L));
        var inPlane = rowStarts
                .at(Bits.concat(y.slice(4, 3), plane.across()).toUnsigned())
                .plus(x.slice(4, 3).toUnsigned());
        var inMcu = pipe.stage(plane.first().plus(inPlane).assume(range(0, Capacity.BLOCKS_IN_MCU - 1)));
        var mcuStart = pipe.adopt(tile.plus(mcu).modulo(capacity), 0);
        var inRing = mcuStart.plus(inMcu).modulo(capacity);
        var word = Bits.concat(y.slice(2, 0), x.bit(2));
        var address = pipe.stage(Bits.concat(inRing, word).as(range(0, 16L * capacity - 1)));
        out = outputStream(pipe.toStream(new Fetch(address, pipe.adopt(column, 0), pipe.adopt(endsTile, 0))));
    }
}
