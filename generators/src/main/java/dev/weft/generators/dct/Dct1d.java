package dev.weft.generators.dct;

import dev.weft.models.dct.DctFormat;
import dev.weft.models.dct.DctModel;

/** The 8-point DCT: eight samples in, their eight coefficients out. It equals {@link DctModel} bit for bit. */
public final class Dct1d extends ForwardTransform {
    public Dct1d(DctFormat format, Datapath datapath) {
        super(format, datapath, 1);
        describe("8-point DCT, " + format.architecture() + " architecture.");
        var samples = centred();
        var vectors = pass(graph, samples, productBits(lengths.fractionBits()), true);
        deliver(through("vectors", vectors, gathered(samples, vectors)));
    }
}
