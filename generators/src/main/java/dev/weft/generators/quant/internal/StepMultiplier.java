package dev.weft.generators.quant.internal;

import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Stream;
import dev.weft.dsl.parts.MultiplyAdd;
import dev.weft.generators.quant.Coefficient;

/** Multiplies each level by the step that comes with it. */
public final class StepMultiplier extends Component {
    private static final NumType WORD = signed(12);

    public final Stream<Coefficient> in = inputStream(Coefficient.type(WORD));
    public final Num step;
    public final Stream<Coefficient> out;
    public final Bool clamps;

    private final Pipeline pipe = pipeline(in);

    public StepMultiplier(NumType type) {
        describe("Multiplies each level by its step, and clamps the coefficient to 12 bits.");
        step = input(type).commented("for the level on offer");

        var multiplier = instance(new MultiplyAdd(WORD, type));
        multiplier.enable.assign(pipe.advance());
        multiplier.a.assign(in.data.data());
        multiplier.b.assign(step);
        var product = pipe.adopt(multiplier.sum, MultiplyAdd.LATENCY);
        var clamped = pipe.stage(product.saturate(WORD).widen(WORD));
        var top = product.shiftRight(WORD.width() - 1).round(0, FLOOR);
        var beyond = pipe.stage(top.isNot(0).and(top.isNot(-1)));
        out = outputStream(pipe.toStream(in.data.with(clamped)));
        clamps = output(out.valid.and(pipe.aligned(beyond))).commented("the coefficient on offer did not fit");
    }

    public int latency() {
        return pipe.latency();
    }
}
