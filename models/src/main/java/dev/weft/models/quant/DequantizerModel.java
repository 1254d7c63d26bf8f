package dev.weft.models.quant;

import dev.weft.models.jpeg.QuantTable;
import java.util.stream.IntStream;

/** The dequantiser, bit for bit: each level times its step, clamped to the 12 bits that an IDCT takes. */
public record DequantizerModel(QuantTables tables, BlockOrder order) {
    public long[] dequantize(long[] levels, int component) {
        QuantTable table = tables.of(component);
        return IntStream.range(0, 64)
                .mapToLong(i -> coefficient(levels[i], table.get(order.index(i))))
                .toArray();
    }

    public static long coefficient(long level, int step) {
        return Math.max(-2048, Math.min(2047, level * step));
    }
}
