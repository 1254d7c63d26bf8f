package dev.weft.generators.encoder;

import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Stream;
import dev.weft.dsl.parts.MultiplyAdd;
import dev.weft.generators.quant.Coefficient;
import dev.weft.models.quant.internal.DescalerModel;

/** Takes a scaled DCT's gains out of coefficients in zigzag order, ahead of a quantiser whose steps are loaded. */
final class Descaler extends Component {
    final Stream<Coefficient> in;
    final Stream<Coefficient> out;

    Descaler(NumType coefficient, DescalerModel model) {
        describe("Divides each coefficient by the gain that the DCT left in it.");
        in = inputStream(Coefficient.type(coefficient));
        var pipe = pipeline(in);
        var position = counter(64).stepWhen(in.fire());
        var factors = Rom.of(64, model::factor).shiftRight(DescalerModel.FACTOR_BITS);
        var factor = pipe.stage(factors.at(position.value));
        var half = Num.of(1).shiftRight(DescalerModel.FRACTION_BITS + 1);

        var multiplier = instance(new MultiplyAdd(coefficient, factor.type(), half));
        multiplier.enable.assign(pipe.advance());
        multiplier.a.assign(pipe.at(1, in.data.data()));
        multiplier.b.assign(factor);
        var product = pipe.adopt(multiplier.sum, 1 + MultiplyAdd.LATENCY);

        comment("The largest coefficients never meet the largest factors.");
        var plain = product.round(DescalerModel.FRACTION_BITS, FLOOR).assume(signed(12));
        out = outputStream(pipe.toStream(in.data.with(plain)));
    }
}
