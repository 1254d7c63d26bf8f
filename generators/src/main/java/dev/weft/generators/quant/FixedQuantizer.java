package dev.weft.generators.quant;

import dev.weft.dsl.NumType;
import dev.weft.dsl.Rom;
import dev.weft.models.quant.Reciprocal;
import java.util.List;

/** A quantiser whose reciprocals are worked out when it is generated, with any gains of a scaled DCT folded in. */
public final class FixedQuantizer extends Quantizer {
    /** Takes 64 reciprocals for each table, in the order in which the coefficients come. */
    public FixedQuantizer(NumType coefficient, NumType level, List<Reciprocal> reciprocals) {
        super(coefficient, level, reciprocals.size() / 64);
        var words = Rom.of(reciprocals.stream().mapToLong(Quantizer::word).toArray())
                .named("reciprocals");
        var reciprocal = pipe.stage(words.at(entry));
        divide(in.data.data(), reciprocal);
    }
}
