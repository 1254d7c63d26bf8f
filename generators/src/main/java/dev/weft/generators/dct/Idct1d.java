package dev.weft.generators.dct;

import dev.weft.models.dct.DctFormat;
import dev.weft.models.dct.IdctModel;

/** The 8-point inverse DCT: eight coefficients in, eight clamped samples out. It equals {@link IdctModel} bit for bit. */
public final class Idct1d extends InverseTransform {
    public Idct1d(DctFormat format, Datapath datapath) {
        super(format, datapath);
        describe("8-point inverse DCT, " + format.architecture() + " architecture.");
        var coefficients = prescaled(1);
        var vectors = pass(graph, coefficients, lengths.guardBits(), true);
        deliver(through("vectors", vectors, gathered(coefficients, vectors)));
    }
}
