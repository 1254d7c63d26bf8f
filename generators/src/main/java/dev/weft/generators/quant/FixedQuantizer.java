package dev.weft.generators.quant;

import dev.weft.dsl.NumType;
import dev.weft.models.quant.Reciprocal;
import java.util.List;

/** A quantiser whose reciprocals are worked out when it is generated, with any gains of a scaled DCT folded in. */
public final class FixedQuantizer extends Quantizer {
    /** Takes 64 reciprocals for each table, in the order in which the coefficients come. */
    public FixedQuantizer(NumType coefficient, NumType level, List<Reciprocal> reciprocals) {
        super(coefficient, level, reciprocals.size() / 64);
        var reciprocal = pipe.stage(rom(reciprocals).at(entry));
        divide(in.data.data(), reciprocal);
    }
}
