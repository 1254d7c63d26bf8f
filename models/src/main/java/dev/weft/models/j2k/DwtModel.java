package dev.weft.models.j2k;

import dev.weft.models.j2k.internal.Chroma;
import dev.weft.models.j2k.internal.Filter;
import dev.weft.models.picture.Picture;

/**
 * The level shift, the colour transform and the wavelet transform of T.800, in fixed point.
 *
 * <pre>{@code
 * Coefficients coefficients = new DwtModel(DwtFormat.of(Mode.LOSSY, 8, 3, 5)).transform(photo);
 * }</pre>
 *
 * Lossless results are the standard's own. Lossy ones are rounded to the format's fraction bits after every product.
 */
public final class DwtModel {
    private final DwtFormat format;
    private final Filter filter;

    public DwtModel(DwtFormat format) {
        this.format = format;
        filter = Filter.of(format.mode());
    }

    /** The picture must have the format's depth and components. The results count in steps of their last bit. */
    public Coefficients transform(Picture picture) {
        if (picture.bits() != format.sampleBits() || picture.channels() != format.components()) {
            throw new IllegalArgumentException("a " + picture + " picture does not suit " + format);
        }
        int width = picture.width();
        var result = new Coefficients(width, picture.height(), format.components(), format.levels());
        for (int component = 0; component < format.components(); component++) {
            int[] plane = new int[width * picture.height()];
            for (int i = 0; i < plane.length; i++) {
                plane[i] = sample(picture, i % width, i / width, component);
            }
            for (int level = 1; level <= format.levels(); level++) {
                decompose(plane, new Grid(width, picture.height(), level));
            }
            for (int i = 0; i < plane.length; i++) {
                result.set(component, i / width, i % width, plane[i]);
            }
        }
        return result;
    }

    private int sample(Picture picture, int x, int y, int component) {
        int grey = picture.sample(x, y, format.components() / 2);
        int luma = component == 0 ? (grey - (1 << (format.sampleBits() - 1))) << format.fractionBits() : 0;
        if (format.components() == 1) {
            return luma;
        }
        var weights = Chroma.of(format.mode()).get(component);
        long sum = format.constant(weights.red()) * (picture.sample(x, y, 0) - grey)
                + format.constant(weights.blue()) * (picture.sample(x, y, 2) - grey);
        return luma
                + (format.mode() == Mode.LOSSY
                        ? rounded(sum << format.fractionBits())
                        : (int) (sum >> format.constantBits()));
    }

    private void decompose(int[] plane, Grid grid) {
        grid.columns().forEach(column -> lift(plane, column, true));
        grid.rows().forEach(row -> lift(plane, row, false));
        grid.forEach((index, power) ->
                plane[index] = rounded(format.constant(Math.pow(filter.scale(), power)) * plane[index]));
    }

    private void lift(int[] plane, Grid.Line line, boolean vertical) {
        for (int step = 0; step < filter.steps() && line.length() > 1; step++) {
            long weight = format.constant(filter.weights().get(step));
            int kept = vertical ? -1 : -1 << filter.bitsDropped(step);
            for (int i = 1 - step % 2; i < line.length(); i += 2) {
                int before = line.index(i - 1);
                int after = line.index(i + 1);
                if (before == after) {
                    plane[line.index(i)] += rounded(2 * weight * (plane[before] & kept));
                } else if (vertical && format.mode() == Mode.LOSSY) {
                    // A line-based transform meets the neighbours above and below at different times.
                    plane[line.index(i)] += rounded(weight * plane[before]) + rounded(weight * plane[after]);
                } else {
                    plane[line.index(i)] += rounded(weight * ((plane[before] + plane[after]) & kept));
                }
            }
        }
    }

    /** A product with a constant, to nearest with ties up. */
    private int rounded(long product) {
        return (int) ((product + (1L << (format.constantBits() - 1))) >> format.constantBits());
    }
}
