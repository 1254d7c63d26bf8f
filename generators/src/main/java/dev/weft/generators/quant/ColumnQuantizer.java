package dev.weft.generators.quant;

import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Component;
import dev.weft.dsl.DesignException;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.dsl.Vec;
import dev.weft.generators.Multipliers;
import dev.weft.models.encoder.EncoderFormat;
import dev.weft.models.jpeg.Zigzag;
import dev.weft.models.quant.BlockOrder;
import dev.weft.models.quant.internal.Reciprocal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A {@link Quantizer} or a {@link LoadableQuantizer} for a column of a block in each clock. */
public final class ColumnQuantizer extends Component implements StreamPart<CoefficientLanes, CoefficientLanes> {
    private static final int LANES = 8;

    public final Stream<CoefficientLanes> in;
    public final Stream<CoefficientLanes> out;

    /** Present if the steps are loadable: all of them in zigzag order, table by table, while no block is passing. */
    public final Optional<StepLoad> load;

    /** With the format's steps, or with as many tables of loadable ones. */
    public ColumnQuantizer(EncoderFormat format, NumType coefficient, Multipliers multipliers) {
        this(format, coefficient, Coefficient.LEVEL, multipliers);
    }

    /** The same for another type of level. If it has fraction bits, they are those of the quotient plus a half. */
    public ColumnQuantizer(EncoderFormat format, NumType coefficient, NumType level, Multipliers multipliers) {
        if (format.loadable() && format.dct().scaled()) {
            throw DesignException.atCaller(
                    "loaded steps cannot take a scaled DCT's gains out; give a DCT that is not scaled");
        }
        entity("quantizer");
        describe(
                "Divides each coefficient of a column by its step. Each row of a block has a lane, with a table of reciprocals.");
        in = inputStream(CoefficientLanes.type(coefficient, LANES));
        load = format.loadable() ? Optional.of(input(StepLoad.TYPE).named("load")) : Optional.empty();
        var pipe = pipeline(in);
        var column = counter(LANES).stepWhen(in.fire());
        var place = StepIndex.of(
                in.data.component(), pipe.sample(column.value), format.quant().size());
        var reciprocals =
                load.map(steps -> loaded(pipe, place, format, steps)).orElseGet(() -> fixed(pipe.stage(place), format));

        var division = new Division(format.reciprocalBits(), multipliers);
        comment(division.method());
        var levels = IntStream.range(0, LANES)
                .mapToObj(row -> division.quotient(pipe, in.data.data().get(row), reciprocals.get(row), level))
                .toList();
        out = outputStream(pipe.toStream(in.data.with(CoefficientLanes::data, Vec.of(levels))));
    }

    /** A lane's table is shallow, and so goes straight into the multiplier's own register. */
    private static List<Num> fixed(Num place, EncoderFormat format) {
        var all = Reciprocal.forSteps(format.quant(), BlockOrder.COLUMNS, format.dct(), format.reciprocalBits());
        return IntStream.range(0, LANES)
                .mapToObj(row -> Rom.of(all.size() / LANES, i -> Division.word(all.get(LANES * i + row)))
                        .named("reciprocals_" + row)
                        .at(place)
                        .named("reciprocal_" + row))
                .toList();
    }

    private List<Num> loaded(Pipeline pipe, Num place, EncoderFormat format, StepLoad steps) {
        comment("Look a loaded step's reciprocal up, and keep it in the lane of its row");
        int tables = format.quant().size();
        var ofSteps = Rom.of(256, step -> Division.word(Reciprocal.of(Math.max(1, step), format.reciprocalBits())));
        var loading = counter(64 * tables).stepWhen(steps.valid());
        var places = Rom.of(64 * tables, i -> i - i % 64 + BlockOrder.COLUMNS.position(Zigzag.index(i % 64)));
        var keeping = delayFlag(steps.valid()).commented("the reciprocal is that of a loaded step");
        var reciprocal = delay(ofSteps.at(steps.step()), 1);
        var home = delay(places.at(loading.value), 1).commented("table & column & row");
        return IntStream.range(0, LANES)
                .mapToObj(row -> {
                    var kept = ram(reciprocal.type(), LANES * tables).named("reciprocals_" + row);
                    kept.write(
                            keeping.and(home.modulo(LANES).is(row)),
                            home.shiftRight(3).round(0, FLOOR),
                            reciprocal);
                    return pipe.read(kept, place).named("reciprocal_" + row);
                })
                .toList();
    }
}
