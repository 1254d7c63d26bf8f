package dev.weft.models.j2k;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A picture's wavelet coefficients, or their quantiser indices, each in its place as {@link Subband} shows. */
public final class Coefficients {
    /** What becomes of a value in a subband. */
    @FunctionalInterface
    public interface Mapping {
        long apply(Subband subband, int value);
    }

    private final int width;
    private final int height;
    private final int levels;
    private final int[][] planes;

    /** All are 0 at first. */
    public Coefficients(int width, int height, int components, int levels) {
        this.width = width;
        this.height = height;
        this.levels = levels;
        planes = new int[components][Math.multiplyExact(width, height)];
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int components() {
        return planes.length;
    }

    public int levels() {
        return levels;
    }

    public int get(int component, int row, int column) {
        return planes[component][index(row, column)];
    }

    public void set(int component, int row, int column, long value) {
        planes[component][index(row, column)] = Math.toIntExact(value);
    }

    /** A copy with every value changed. */
    public Coefficients map(Mapping mapping) {
        var result = new Coefficients(width, height, components(), levels);
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                var subband = Subband.at(row, column, levels);
                for (int component = 0; component < components(); component++) {
                    result.set(component, row, column, mapping.apply(subband, get(component, row, column)));
                }
            }
        }
        return result;
    }

    private int index(int row, int column) {
        return Objects.checkIndex(row, height) * width + Objects.checkIndex(column, width);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Coefficients them
                && width == them.width
                && levels == them.levels
                && Arrays.deepEquals(planes, them.planes);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(planes);
    }
}
