package dev.weft.models.j2k;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A rectangle of a subband that is coded by itself.
 *
 * @param x counts the subband's code-blocks from the left, and {@code y} from the top
 * @param size the side of a whole block; at the right and bottom edges {@code width} and {@code height} may be less
 */
public record CodeBlock(int component, Subband subband, int x, int y, int width, int height, int size) {
    /** The blocks of one subband of a picture: row by row, and at each place one for every component. */
    public static List<CodeBlock> of(Coefficients picture, Subband subband, int size) {
        int width = subband.width(picture.width());
        int height = subband.height(picture.height());
        List<CodeBlock> blocks = new ArrayList<>();
        for (int top = 0; top < height; top += size) {
            for (int left = 0; left < width; left += size) {
                for (int component = 0; component < picture.components(); component++) {
                    blocks.add(new CodeBlock(
                            component,
                            subband,
                            left / size,
                            top / size,
                            Math.min(size, width - left),
                            Math.min(size, height - top),
                            size));
                }
            }
        }
        return blocks;
    }

    /** The picture's row of its value number {@code i}, which counts row by row. */
    public int row(int i) {
        return subband.row(y * size + i / width);
    }

    /** The picture's column of the same. */
    public int column(int i) {
        return subband.column(x * size + i % width);
    }

    /** Its values, row by row. */
    public int[] read(Coefficients picture) {
        int[] values = new int[width * height];
        Arrays.setAll(values, i -> picture.get(component, row(i), column(i)));
        return values;
    }
}
