package dev.weft.generators.quant;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.models.quant.Reciprocal;
import java.util.stream.IntStream;

/** A quantiser whose steps are given at run time. Load every step first, and none while a block is passing. */
public final class LoadableQuantizer extends Quantizer {
    private static final int STEPS = 256;

    /** Takes {@link #loadStep} as the next of 64 for each table. The first follows the last, and a reset. */
    public final Bool load = input(Bool.TYPE).commented("takes the next step, table by table");

    public final Num loadStep = input(unsigned(8));

    public LoadableQuantizer(NumType coefficient, NumType level, int tables) {
        super(coefficient, level, tables);
        describe("The RAM's first 256 words are the reciprocals of all steps. Loading copies them to the words above,");
        describe("one for each place in each table. Loading and dividing never overlap, so they share the read port.");

        comment("Fetch the reciprocal of a step that is loaded, or else of a coefficient's place");
        var reciprocals = ram(unsigned(WORD_BITS), STEPS + 64 * tables)
                .initially(IntStream.range(0, STEPS)
                        .mapToLong(step -> word(Reciprocal.of(Math.max(1, step))))
                        .toArray());
        var address = load.mux(loadStep, entry.plus(STEPS));
        var reciprocal = reciprocals.read(load.or(in.fire()), address);
        var copying = register(false);
        copying.assign(load);
        var loaded = counter(64 * tables).stepWhen(copying);
        reciprocals.write(copying, loaded.value.plus(STEPS), reciprocal);

        divide(in.data.data(), pipe.adopt(reciprocal, 1));
    }
}
