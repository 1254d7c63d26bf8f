package dev.weft.generators.quant;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Target;
import dev.weft.models.quant.Reciprocal;
import java.util.stream.IntStream;

/** A quantiser whose steps are written at run time. Load every step first, and none while a block is passing. */
public final class LoadableQuantizer extends Quantizer {
    /** Writes {@link #loadStep} at {@link #loadEntry}: 64 times the table, and the position in the block. */
    public final Bool load = input(Bool.TYPE);

    public final Num loadEntry;
    public final Num loadStep = input(unsigned(8));

    public LoadableQuantizer(NumType coefficient, NumType level, int tables) {
        super(coefficient, level, tables);
        loadEntry = input(entry.type());

        comment("Loading and dividing never overlap, so the steps need only one port.");
        var steps = ram(unsigned(8), 64 * tables);
        var address = load.mux(loadEntry, entry);
        steps.write(load, address, loadStep);
        forTarget(target -> {
            if (target == Target.VIRTEX4) {
                steps.inLuts();
            }
        });
        var step = pipe.read(steps, address);
        var reciprocals = rom(IntStream.range(0, 256)
                .mapToObj(divisor -> Reciprocal.of(Math.max(1, divisor)))
                .toList());
        var reciprocal = pipe.stage(reciprocals.at(step));
        divide(in.data.data(), reciprocal);
    }
}
