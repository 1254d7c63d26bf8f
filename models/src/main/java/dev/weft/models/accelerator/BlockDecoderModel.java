package dev.weft.models.accelerator;

import dev.weft.models.dct.Architecture;
import dev.weft.models.dct.DctFormat;
import dev.weft.models.dct.IdctModel;
import dev.weft.models.jpeg.QuantTable;
import dev.weft.models.quant.BlockOrder;
import dev.weft.models.quant.DequantizerModel;
import dev.weft.models.quant.QuantTables;
import java.util.List;

/** The block decoder, bit for bit. It remembers the last block's DC level, which wraps in 12 bits. */
public final class BlockDecoderModel {
    private final DequantizerModel dequantizer;
    private final IdctModel idct;
    private long predictor;

    /** With the matrix IDCT. */
    public BlockDecoderModel(QuantTable table) {
        this(table, DctFormat.inverse(Architecture.MATRIX));
    }

    public BlockDecoderModel(QuantTable table, DctFormat format) {
        dequantizer = new DequantizerModel(new QuantTables(List.of(table)), BlockOrder.ZIGZAG);
        idct = new IdctModel(format);
    }

    /** From levels in zigzag order, of which the first is a difference, to 64 pixels row by row. */
    public long[] decode(long[] differenced) {
        predictor = Math.floorMod(predictor + differenced[0] + 2048, 4096) - 2048L;
        long[] levels = differenced.clone();
        levels[0] = predictor;
        return idct.transform(BlockOrder.COLUMNS.from(BlockOrder.ZIGZAG, dequantizer.dequantize(levels, 0)));
    }
}
