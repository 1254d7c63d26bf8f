package dev.weft.generators.quant.internal;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Commented;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.dsl.Vec;
import dev.weft.generators.quant.Coefficient;

/** A dequantiser with four tables in RAM.  */
public final class LoadableDequantizer extends Component {
    /** One step for a table. */
    public record Step(
            @Commented("stores the step at this edge") Bool write,
            Num slot,
            @Commented("in zigzag order") Num position,
            Num value)
            implements Bundle<Step> {
        public static final Type<Step> TYPE =
                Type.bundle(Step.class, Bool.TYPE, Coefficient.COMPONENT, unsigned(6), unsigned(16));
    }

    public final Stream<Coefficient> in = inputStream(Coefficient.type(signed(12)));
    public final Step load = input(Step.TYPE);
    public final Vec<Num> slots = input(Type.vec(Coefficient.COMPONENT, 3));
    public final Stream<Num> out;
    public final Bool clamps;

    public LoadableDequantizer() {
        entity("dequantizer");
        describe("Multiplies each level by its step, from the table in the slot that its component has.");
        var steps = ram(load.value().type(), 256);
        steps.write(load.write(), Bits.concat(load.slot(), load.position()).toUnsigned(), load.value());

        var pipe = pipeline(in);
        var position = counter(64).stepWhen(in.fire());
        var slot = in.data.component().assume(range(0, 2)).select(slots.toList());
        var step = pipe.read(steps, Bits.concat(slot, position.value).toUnsigned());

        var multiplier = instance(new StepMultiplier(step.type()));
        multiplier.in.assign(pipe.toStream(in.data));
        multiplier.step.assign(pipe.aligned(step));
        out = outputStream(multiplier.out.map(Coefficient::data));
        clamps = output(multiplier.clamps).commented("the coefficient on offer did not fit 12 bits");
    }
}
