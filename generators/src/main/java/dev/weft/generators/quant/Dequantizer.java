package dev.weft.generators.quant;

import static dev.weft.dsl.NumType.signed;

import dev.weft.dsl.Component;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Stream;
import dev.weft.dsl.parts.MultiplyAdd;
import dev.weft.models.quant.Order;
import dev.weft.models.quant.QuantTables;

/** Multiplies each level by its step, and clamps the coefficient to the 12 bits that an IDCT takes. */
public final class Dequantizer extends Component {
    public final Stream<Coefficient> in;
    public final Stream<Coefficient> out;

    private final Pipeline pipe;

    /** For levels that come in the given order. */
    public Dequantizer(NumType level, QuantTables tables, Order order) {
        describe("Multiplies each level by its step, and clamps the coefficient to 12 bits.");
        in = inputStream(Coefficient.type(level));
        pipe = pipeline(in);
        var position = counter(64).stepWhen(in.fire());
        var steps = Rom.of(64 * tables.size(), i -> tables.of(i / 64).get(order.index(i % 64)));
        var step = pipe.stage(steps.at(in.data.entry(tables.size(), position.value)));

        var multiplier = instance(new MultiplyAdd(level, step.type()));
        multiplier.enable.assign(pipe.advance());
        multiplier.a.assign(pipe.at(1, in.data.data()));
        multiplier.b.assign(step);
        var product = pipe.adopt(multiplier.sum, 1 + MultiplyAdd.LATENCY);
        var clamped = pipe.stage(product.saturate(signed(12)).widen(signed(12)));
        out = outputStream(Coefficient.type(signed(12)));
        out.assign(pipe.toStream(in.data.with(clamped)));
    }

    /** The clocks from a level in to its coefficient. */
    public int latency() {
        return pipe.latency();
    }
}
