package dev.weft.generators.quant;

import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Counter;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.dsl.parts.MultiplyAdd;
import dev.weft.models.quant.Order;
import dev.weft.models.quant.QuantTables;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Multiplies each level by its step, and clamps the coefficient to the 12 bits that an IDCT takes. */
public final class Dequantizer extends Component {
    /** One step for a table in RAM, which is stored at an edge with {@code write} true. */
    public record Step(Bool write, Num slot, Num position, Num value) implements Bundle<Step> {
        public static final Type<Step> TYPE =
                Type.bundle(Step.class, Bool.TYPE, Coefficient.COMPONENT, unsigned(6), unsigned(16));
    }

    public final Stream<Coefficient> in;
    public final Stream<Coefficient> out;

    private final Pipeline pipe;
    private final Counter position;
    private @Nullable Step load;

    /** For levels that come in the given order. */
    public Dequantizer(NumType level, QuantTables tables, Order order) {
        this(level);
        var steps = Rom.of(64 * tables.size(), i -> tables.of(i / 64).get(order.index(i % 64)));
        var step = pipe.stage(steps.at(in.data.entry(tables.size(), position.value)));
        multiplyBy(step);
    }

    private Dequantizer(NumType level) {
        describe("Multiplies each level by its step, and clamps the coefficient to 12 bits.");
        in = inputStream(Coefficient.type(level));
        out = outputStream(Coefficient.type(signed(12)));
        pipe = pipeline(in);
        position = counter(64).stepWhen(in.fire());
    }

    /** With four tables in RAM, to be filled through {@link #loadFrom}. A word's {@code component} is its table's slot. */
    public static Dequantizer loadable(NumType level) {
        var dequantizer = new Dequantizer(level);
        dequantizer.stepsFromRam();
        return dequantizer;
    }

    public void loadFrom(Step steps) {
        Objects.requireNonNull(load, "fixed tables cannot be loaded").assign(steps);
    }

    private void stepsFromRam() {
        load = input(Step.TYPE);
        var steps = ram(load.value().type(), 256);
        steps.write(load.write(), Bits.concat(load.slot(), load.position()).toUnsigned(), load.value());
        var step = pipe.read(
                steps, Bits.concat(in.data.component(), position.value).toUnsigned());
        multiplyBy(step);
    }

    private void multiplyBy(Num step) {
        var multiplier = instance(new MultiplyAdd(in.data.data().type(), step.type()));
        multiplier.enable.assign(pipe.advance());
        multiplier.a.assign(pipe.at(1, in.data.data()));
        multiplier.b.assign(step);
        var product = pipe.adopt(multiplier.sum, 1 + MultiplyAdd.LATENCY);
        var clamped = pipe.stage(product.saturate(signed(12)).widen(signed(12)));
        out.assign(pipe.toStream(in.data.with(clamped)));
    }

    /** The clocks from a level in to its coefficient. */
    public int latency() {
        return pipe.latency();
    }
}
