package dev.weft.models.quant;

import dev.weft.models.dct.Architecture;
import dev.weft.models.dct.DctFormat;
import java.util.List;
import java.util.stream.IntStream;

/** The quantiser, bit for bit. It takes out any gain that a scaled DCT has left in its coefficients. */
public final class QuantizerModel {
    private final QuantTables tables;
    private final int fractionBits;
    private final List<Reciprocal> reciprocals;

    /** For whole coefficients of the orthonormal DCT, which it divides exactly. */
    public QuantizerModel(QuantTables tables, Order order) {
        this(tables, order, DctFormat.forward(Architecture.MATRIX));
    }

    /** For the coefficients of a DCT in the given format. */
    public QuantizerModel(QuantTables tables, Order order, DctFormat source) {
        this.tables = tables;
        fractionBits = source.lengths().fractionBits();
        reciprocals = tables.tables().stream()
                .flatMap(table -> IntStream.range(0, 64)
                        .map(order::index)
                        .mapToObj(i -> Reciprocal.of(table.get(i) * source.portGain(i / 8) * source.portGain(i % 8))))
                .toList();
    }

    /** 64 for each table, in the order in which the coefficients come. */
    public List<Reciprocal> reciprocals() {
        return reciprocals;
    }

    /** The levels of a block, clamped to a signed number of {@code levelBits}. */
    public long[] quantize(long[] block, int component, int levelBits) {
        int first = 64 * tables.slot(component);
        int limit = 1 << (levelBits - 1);
        long[] levels = new long[64];
        for (int i = 0; i < 64; i++) {
            int level = reciprocals.get(first + i).divide(block[i], fractionBits);
            levels[i] = Math.max(-limit, Math.min(limit - 1, level));
        }
        return levels;
    }
}
