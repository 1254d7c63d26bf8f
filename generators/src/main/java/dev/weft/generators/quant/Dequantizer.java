package dev.weft.generators.quant;

import static dev.weft.dsl.NumType.signed;

import dev.weft.dsl.Component;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Stream;
import dev.weft.generators.quant.internal.StepIndex;
import dev.weft.generators.quant.internal.StepMultiplier;
import dev.weft.models.quant.BlockOrder;
import dev.weft.models.quant.QuantTables;

/**
 * Multiplies each level by its step, and clamps the coefficient to the 12 bits that an IDCT takes. It equals {@link
 * dev.weft.models.quant.DequantizerModel}.
 */
public final class Dequantizer extends Component {
    public final Stream<Coefficient> in = inputStream(Coefficient.type(signed(12)));
    public final Stream<Coefficient> out;

    private final int latency;

    /** For levels that come in the given order. */
    public Dequantizer(QuantTables tables, BlockOrder order) {
        describe("Multiplies each level by its step. A ROM has the step for each place in a block.");
        var steps = Rom.of(64 * tables.size(), i -> tables.of(i / 64).get(order.index(i % 64)));

        var pipe = pipeline(in);
        var position = counter(64).stepWhen(in.fire());
        var step = pipe.stage(steps.at(StepIndex.of(in.data, position.value, tables.size())));

        var multiplier = instance(new StepMultiplier(step.type()));
        multiplier.in.assign(pipe.toStream(in.data));
        multiplier.step.assign(pipe.aligned(step));
        out = outputStream(multiplier.out);
        latency = pipe.latency() + multiplier.latency();
    }

    /** The clocks from a level in to its coefficient. */
    public int latency() {
        return latency;
    }
}
