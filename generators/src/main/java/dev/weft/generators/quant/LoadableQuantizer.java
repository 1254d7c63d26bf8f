package dev.weft.generators.quant;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Component;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.generators.Multipliers;
import dev.weft.models.quant.internal.Reciprocal;
import java.util.stream.IntStream;

/** A quantiser whose steps are given at run time. Load every step first, and none while a block is passing. */
public final class LoadableQuantizer extends Component implements StreamPart<Coefficient, Coefficient> {
    private static final int STEPS = 256;

    public final Stream<Coefficient> in;
    public final Stream<Coefficient> out;

    public final StepLoad load = input(StepLoad.TYPE);

    /**
     * @param level the range to which results are clamped. If it has fraction bits, they are those of the quotient
     *     plus a half
     * @param tables how many tables of 64 steps are loaded, in the order in which the coefficients come
     */
    public LoadableQuantizer(
            NumType coefficient, NumType level, int tables, int reciprocalBits, Multipliers multipliers) {
        entity("quantizer");
        describe("Divides each coefficient by a step that was loaded.");
        describe("The RAM's first 256 words are the reciprocals of all steps. Loading copies them to the words above,");
        describe("one for each place in each table. Loading and dividing never overlap, so they share the read port.");
        in = inputStream(Coefficient.type(coefficient));

        comment("The RAM");
        var word = unsigned(reciprocalBits + 1);
        var reciprocals = ram(word, STEPS + 64 * tables)
                .initially(IntStream.range(0, STEPS)
                        .mapToLong(step -> Division.word(Reciprocal.of(Math.max(1, step), reciprocalBits)))
                        .toArray());

        comment("Fetch the reciprocal of a step that is loaded, or else of a coefficient's place");
        var position = counter(64).stepWhen(in.fire());
        var address = load.valid()
                .mux(
                        load.step(),
                        StepIndex.of(in.data.component(), position.value, tables)
                                .plus(STEPS));
        var reciprocal = reciprocals.read(load.valid().or(in.fire()), address);

        comment("Keep the reciprocal of a loaded step");
        var copying = delayFlag(load.valid()).commented("the reciprocal is that of a loaded step");
        var loaded = counter(64 * tables).stepWhen(copying);
        reciprocals.write(copying, loaded.value.plus(STEPS), reciprocal);

        var pipe = pipeline(in);
        var fetched = pipe.stage(in.data);
        var division = new Division(reciprocalBits, multipliers);
        comment(division.method());
        var quotient = division.quotient(pipe, fetched.data(), pipe.sample(fetched, reciprocal), level);
        out = outputStream(pipe.toStream(fetched.with(quotient)));
    }
}
