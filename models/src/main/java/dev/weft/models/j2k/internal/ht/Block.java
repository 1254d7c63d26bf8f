package dev.weft.models.j2k.internal.ht;

import dev.weft.models.j2k.Coefficients;
import dev.weft.models.j2k.Subband;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** A precinct's code-block of one subband. Its samples count row by row. */
public record Block(Precinct precinct, Subband subband, int width, int height) {
    public int[] read(Coefficients values) {
        int[] samples = new int[width * height];
        Arrays.setAll(samples, i -> values.get(precinct.component(), row(i), column(i)));
        return samples;
    }

    public void write(Coefficients values, IntToLongFunction sample) {
        for (int i = 0; i < width * height; i++) {
            values.set(precinct.component(), row(i), column(i), sample.applyAsLong(i));
        }
    }

    private int row(int sample) {
        return precinct.top() + subband.row(sample / width);
    }

    private int column(int sample) {
        return precinct.left() + subband.column(sample % width);
    }
}
