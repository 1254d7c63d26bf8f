package dev.weft.generators.dct;

import dev.weft.models.dct.DctFormat;
import dev.weft.models.dct.IdctModel;

/** The 8x8 inverse DCT: 64 coefficients column by column, to 64 clamped samples row by row. It equals {@link IdctModel} bit for bit. */
public final class Idct2d extends InverseTransform {
    public Idct2d(DctFormat format, Datapath datapath) {
        super(format, datapath);
        describe("8x8 inverse DCT, " + format.architecture()
                + " architecture: coefficients column by column in, samples row by row out.");

        comment("Transform each column");
        var coefficients = prescaled(2);
        var columns = instance(pass(graph, coefficients, lengths.guardBits(), false));
        gather(coefficients, columns);
        var halfway = rounded(columns.out, lengths.transposeBits());

        comment("Transform each row");
        var rows = instance(pass(graph, halfway, lengths.guardBits(), true));
        transpose(columns, halfway, rows);
        deliver(rows.out);
    }
}
