package dev.weft.generators.decoder.internal.pixels;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.generators.decoder.Pixel;
import dev.weft.generators.decoder.internal.Layout;
import dev.weft.models.decoder.PixelOrder;

/** Gives each pixel of the tiles its place in the picture, and drops those that lie outside it. */
public final class Cropper extends Component {
    public final Stream<Bits> in = inputStream(Type.bits(24));
    public final Layout layout = input(Layout.TYPE);
    public final Stream<Pixel> out = outputStream(Pixel.TYPE);
    public final Bool tileDone = output(Bool.TYPE);

    public Cropper(PixelOrder order) {
        describe("Gives each pixel its place, and drops the padding to the right of the picture and below it.");
        comment("Where the pixel lies, in its MCU and in the picture");
        var lastColumn = layout.lastColumn();
        var lastRow = layout.lastRow();
        var column = register(unsigned(5), 0).commented("in the MCU");
        var row = register(unsigned(5), 0).commented("in the MCU");
        var x = register(unsigned(16), 0);
        var y = register(unsigned(16), 0);
        var pastRight = register(false).commented("x is beyond the picture");
        var pastBottom = register(false).commented("y is beyond the picture");
        var lastX = delay(layout.width().minus(1).modulo(unsigned(16)), 1);
        var lastY = delay(layout.height().minus(1).modulo(unsigned(16)), 1);

        var atRight = x.is(lastX);
        var atBottom = y.is(lastY);
        var endsMcu = column.is(lastColumn);
        var endsLine = endsMcu.and(atRight.or(pastRight)).commented("at the picture's last MCU across");
        var endsRow = order == PixelOrder.MCU ? endsMcu : endsLine;
        var endsTile = endsRow.and(row.is(lastRow));

        comment("A row's end leads back to the tile's left edge, and a tile's end to the top of the next");
        var goesBack = endsRow.and(endsTile.not());
        var goesUp = endsTile.and(endsLine.not());
        var stepX = order == PixelOrder.MCU ? goesBack.mux(lastColumn.negate(), Num.of(1)) : Num.of(1);
        var stepY = order == PixelOrder.MCU ? goesUp.mux(lastRow.negate(), Num.of(1)) : Num.of(1);
        var startsLine = order == PixelOrder.MCU ? endsLine.and(endsTile) : endsLine;
        when(in.fire(), () -> {
            column.assign(endsMcu.mux(Num.of(0), column.plus(1).modulo(32)));
            x.assign(startsLine.mux(Num.of(0), x.plus(stepX).modulo(unsigned(16))));
            pastRight.assign(endsRow.not().and(atRight.or(pastRight)));
            when(endsRow, () -> {
                row.assign(endsTile.mux(Num.of(0), row.plus(1).modulo(32)));
                y.assign(y.plus(stepY).modulo(unsigned(16)));
                pastBottom.assign(endsTile.not().and(atBottom.or(pastBottom)));
            });
        });

        var outside = pastRight.or(pastBottom);
        in.ready.assign(out.ready.or(outside));
        out.valid.assign(in.valid.and(outside.not()));
        out.data.assign(new Pixel(in.data, x, y, atRight.and(atBottom)));
        tileDone.assign(in.fire().and(endsTile));
    }
}
