package dev.weft.models.quant;

import dev.weft.models.jpeg.QuantTable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The quantisation tables of a picture: one to three, of which the last serves the remaining components.
 *
 * @param tables for luma, then for chroma, then for Cr if it has its own
 */
public record QuantTables(List<QuantTable> tables) {
    /** T.81's, which are those of quality 50. */
    public static final QuantTables STANDARD = new QuantTables(List.of(QuantTable.LUMINANCE, QuantTable.CHROMINANCE));

    public QuantTables {
        if (tables.isEmpty() || tables.size() > 3) {
            throw new IllegalArgumentException("a picture has 1 to 3 quantisation tables, not " + tables.size());
        }
        tables = List.copyOf(tables);
    }

    public int size() {
        return tables.size();
    }

    /** Which table serves component 0, 1 or 2. */
    public int slot(int component) {
        return Math.min(component, size() - 1);
    }

    public QuantTable of(int component) {
        return tables.get(slot(component));
    }

    /** Exactly that many tables, which serve the first components as these do. */
    public QuantTables resized(int size) {
        return new QuantTables(IntStream.range(0, size).mapToObj(this::of).toList());
    }

    public QuantTables scaled(int quality) {
        return new QuantTables(
                tables.stream().map(table -> table.scaled(quality)).toList());
    }
}
