package dev.weft.models.colour;

import dev.weft.models.picture.Picture;
import java.util.List;

/**
 * A conversion of three 8-bit channels. A pixel is one number, with its first channel in the high byte.
 *
 * <pre>{@code
 * int ycbcr = ColourMatrix.TO_YCBCR.apply(0xFF0000); // 0x4C55FF
 * }</pre>
 *
 * @param inputs the names of the three channels that it takes
 * @param fractionBits of the weights and the offsets
 * @param rows one for each channel of the result
 */
public record ColourMatrix(List<String> inputs, int fractionBits, List<Row> rows) {
    /** One channel of the result: a weighted sum and an offset, which includes the half that rounds it. */
    public record Row(String name, int first, int second, int third, int offset) {
        public List<Integer> weights() {
            return List.of(first, second, third);
        }
    }

    /** JFIF's full range. Chroma rounds its ties down, so that pure blue and pure red stay at 255. */
    public static final ColourMatrix TO_YCBCR = new ColourMatrix(
            List.of("r", "g", "b"),
            16,
            List.of(
                    new Row("y", 19595, 38470, 7471, 32768),
                    new Row("cb", -11059, -21709, 32768, (128 << 16) + 32767),
                    new Row("cr", 32768, -27439, -5329, (128 << 16) + 32767)));

    /** JFIF's luma alone. */
    public static final ColourMatrix TO_LUMA = new ColourMatrix(TO_YCBCR.inputs, 16, TO_YCBCR.rows.subList(0, 1));

    /** BT.601's studio range, 16..235 for luma and 16..240 for chroma, with Yu's 10-bit weights. */
    public static final ColourMatrix TO_STUDIO_YCBCR = new ColourMatrix(
            List.of("r", "g", "b"),
            10,
            List.of(
                    new Row("y", 263, 516, 100, (16 << 10) + 512),
                    new Row("cb", -152, -298, 450, (128 << 10) + 512),
                    new Row("cr", 450, -377, -73, (128 << 10) + 512)));

    public static final ColourMatrix TO_RGB = toRgb(16, 0, 65536, 91881, 22554, 46802, 116130);

    /** With 15 fraction bits, since the weight of Cb in blue is above 2 and must fit an 18-bit multiplier. */
    public static final ColourMatrix STUDIO_TO_RGB = toRgb(15, 16, 38155, 52299, 12837, 26639, 66101);

    public ColourMatrix {
        if (inputs.size() != 3 || rows.isEmpty() || rows.size() > 3) {
            throw new IllegalArgumentException(
                    "a colour matrix has 3 inputs and 1 to 3 rows, not " + inputs.size() + " and " + rows.size());
        }
        inputs = List.copyOf(inputs);
        rows = List.copyOf(rows);
    }

    private static ColourMatrix toRgb(int bits, int black, int y, int crInR, int cbInG, int crInG, int cbInB) {
        int offset = (1 << (bits - 1)) - black * y;
        return new ColourMatrix(
                List.of("y", "cb", "cr"),
                bits,
                List.of(
                        new Row("r", y, 0, crInR, offset - 128 * crInR),
                        new Row("g", y, -cbInG, -crInG, offset + 128 * (cbInG + crInG)),
                        new Row("b", y, cbInB, 0, offset - 128 * cbInB)));
    }

    /** Whether some pixel takes that row's result out of 0..255. The extremes lie at the corners of the colour cube. */
    public boolean needsClamp(Row row) {
        int least = row.offset + 255 * (Math.min(row.first, 0) + Math.min(row.second, 0) + Math.min(row.third, 0));
        int most = row.offset + 255 * (Math.max(row.first, 0) + Math.max(row.second, 0) + Math.max(row.third, 0));
        return least < 0 || most >> fractionBits > 255;
    }

    /** The converted pixel, each channel clamped to 0..255. */
    public int apply(int pixel) {
        int result = 0;
        for (Row row : rows) {
            int sum = row.first * channel(pixel, 0) + row.second * channel(pixel, 1) + row.third * channel(pixel, 2);
            result = (result << 8) | Math.max(0, Math.min(255, (sum + row.offset) >> fractionBits));
        }
        return result;
    }

    /** Channel 0, 1 or 2 of a pixel. */
    public static int channel(int pixel, int index) {
        return (pixel >> (16 - 8 * index)) & 0xFF;
    }

    /** A pixel of an 8-bit picture, grey or RGB, as one number of three channels. */
    public static int pixel(Picture picture, int x, int y) {
        return picture.channels() == 1
                ? picture.sample(x, y, 0) * 0x010101
                : (picture.sample(x, y, 0) << 16) | (picture.sample(x, y, 1) << 8) | picture.sample(x, y, 2);
    }
}
