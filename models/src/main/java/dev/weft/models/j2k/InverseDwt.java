package dev.weft.models.j2k;

import dev.weft.models.j2k.internal.Chroma;
import dev.weft.models.j2k.internal.Filter;
import dev.weft.models.picture.Picture;

/** The picture that a decoder makes of coefficients: in double precision, or if lossless in the standard's integers. */
public final class InverseDwt {
    /** The real number that a stored value stands for. */
    private interface Meaning {
        double of(Subband subband, int value);
    }

    private final DwtFormat format;
    private final Filter filter;
    private final Meaning meaning;

    private InverseDwt(DwtFormat format, Meaning meaning) {
        this.format = format;
        this.meaning = meaning;
        filter = Filter.of(format.mode());
    }

    /** For coefficients as {@link DwtModel} gives them. */
    public static InverseDwt of(DwtFormat format) {
        return new InverseDwt(format, (subband, value) -> Math.scalb((double) value, -format.fractionBits()));
    }

    /** For a quantiser's indices, each of which stands for the middle of its interval. */
    public static InverseDwt of(Quantization quantization) {
        var format = quantization.dwt();
        return format.mode() == Mode.LOSSLESS
                ? of(format)
                : new InverseDwt(
                        format,
                        (subband, index) -> (index + Math.signum(index) / 2.0) * quantization.stepSize(subband));
    }

    public Picture rebuild(Coefficients values) {
        double[][] planes = new double[format.components()][];
        for (int component = 0; component < planes.length; component++) {
            planes[component] = plane(values, component);
        }
        int width = values.width();
        int middle = 1 << (format.sampleBits() - 1);
        var picture = Picture.builder(width, values.height(), planes.length, format.sampleBits());
        for (int i = 0; i < planes[0].length; i++) {
            double[] pixel =
                    planes.length == 1 ? new double[] {planes[0][i]} : rgb(planes[0][i], planes[1][i], planes[2][i]);
            for (int channel = 0; channel < pixel.length; channel++) {
                long sample = Math.max(-middle, Math.min(Math.round(pixel[channel]), middle - 1));
                picture.set(i % width, i / width, channel, (int) sample + middle);
            }
        }
        return picture.build();
    }

    private double[] plane(Coefficients values, int component) {
        int width = values.width();
        double[] plane = new double[width * values.height()];
        for (int i = 0; i < plane.length; i++) {
            var subband = Subband.at(i / width, i % width, format.levels());
            plane[i] = meaning.of(subband, values.get(component, i / width, i % width));
        }
        for (int level = format.levels(); level >= 1; level--) {
            var grid = new Grid(width, values.height(), level);
            grid.forEach((index, power) -> plane[index] /= Math.pow(filter.scale(), power));
            grid.rows().forEach(row -> unlift(plane, row));
            grid.columns().forEach(column -> unlift(plane, column));
        }
        return plane;
    }

    private void unlift(double[] plane, Grid.Line line) {
        for (int step = filter.steps() - 1; step >= 0 && line.length() > 1; step--) {
            double weight = filter.weights().get(step);
            for (int i = 1 - step % 2; i < line.length(); i += 2) {
                double lifted = weight * (plane[line.index(i - 1)] + plane[line.index(i + 1)]);
                plane[line.index(i)] -= format.mode() == Mode.LOSSY ? lifted : Math.floor(lifted + 0.5);
            }
        }
    }

    private double[] rgb(double y, double cb, double cr) {
        if (format.mode() == Mode.LOSSLESS) {
            double green = y - Math.floor((cb + cr) / 4);
            return new double[] {cr + green, green, cb + green};
        }
        var luma = Chroma.of(Mode.LOSSY).get(0);
        double red = y + (2 - 2 * luma.red()) * cr;
        double blue = y + (2 - 2 * luma.blue()) * cb;
        return new double[] {red, (y - luma.red() * red - luma.blue() * blue) / (1 - luma.red() - luma.blue()), blue};
    }
}
