package dev.weft.generators.dct;

import dev.weft.models.dct.DctFormat;
import dev.weft.models.dct.IdctModel;

/** The 8x8 inverse DCT: 64 coefficients column by column, to 64 clamped samples row by row. It equals {@link IdctModel} bit for bit. */
public final class Idct2d extends InverseTransform {
    public Idct2d(DctFormat format, Datapath datapath) {
        super(format, datapath);
        describe("8x8 inverse DCT, " + format.architecture()
                + " architecture: coefficients column by column in, samples row by row out.");

        var coefficients = prescaled(2);
        var columns = pass(graph, coefficients, lengths.guardBits(), false);
        var halfway = rounded(through("columns", columns, gathered(coefficients, columns)), lengths.transposeBits());
        var rows = pass(graph, halfway, lengths.guardBits(), true);
        deliver(through("rows", rows, transposed(halfway, columns, rows)));
    }
}
