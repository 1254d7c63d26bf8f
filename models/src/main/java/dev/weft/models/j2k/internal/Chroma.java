package dev.weft.models.j2k.internal;

import dev.weft.models.j2k.Mode;
import java.util.List;

/**
 * A component of T.800's colour transforms, as weights of R - G and B - G. Luma also has G itself. In this form grey
 * stays exactly grey, however the weights are rounded.
 */
public record Chroma(double red, double blue) {
    private static final double RED = 0.299;
    private static final double BLUE = 0.114;

    /** Y, Cb and Cr. */
    public static List<Chroma> of(Mode mode) {
        return mode == Mode.LOSSLESS
                ? List.of(new Chroma(0.25, 0.25), new Chroma(0, 1), new Chroma(1, 0))
                : List.of(
                        new Chroma(RED, BLUE),
                        new Chroma(-RED / (2 - 2 * BLUE), 0.5),
                        new Chroma(0.5, -BLUE / (2 - 2 * RED)));
    }
}
