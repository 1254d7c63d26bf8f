package dev.weft.generators.j2k.internal.wavelet;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.generators.Multipliers;
import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.j2k.internal.Filter;

/**
 * A lifting step along the rows. One row runs on into the next, so that their ends cost no clock. It remembers two
 * samples for each lane, which is a component of a level.
 */
final class HorizontalStep extends LiftingStep {
    final Bool valid = input(Bool.TYPE);
    final Num lane;
    final RowSample right;

    /** The finished sample before {@link #right}, in the same lane. */
    final RowSample result;

    HorizontalStep(DwtFormat format, int step, int lanes, Multipliers multipliers) {
        super(format, step, multipliers);
        entity("horizontal_step_" + step);
        var types = new Gains(format).horizontal(step);
        lane = input(range(0, lanes - 1L));
        right = input(RowSample.type(types.in()));

        var middles = ram(right.type(), lanes);
        var lefts = ram(types.neighbours(), lanes);
        var middle = middles.readAsync(lane);
        var left = lefts.readAsync(lane).commented("0 if the middle begins a row");
        var shift = enable.and(valid);
        var last = right.first().commented("the middle ends a row");
        middles.write(shift, lane, right);
        lefts.write(shift, lane, neighbour(middle, last, types));

        int kept = format.fractionBits() - Filter.of(format.mode()).bitsDropped(step);
        var neighbours = pipe.stage(left.plus(neighbour(right, last, types)).round(kept, FLOOR));
        var target = step % 2 == 0 ? middle.odd() : middle.odd().not();
        var times = pipe.stage(target.mux(middle.first().or(last).mux(Num.of(2), Num.of(1)), Num.of(0)));
        var sum = lifted(middle.data(), neighbours, times, types.out());
        result = output(pipe.aligned(new RowSample(sum, middle.first(), middle.odd(), middle.real())));
    }

    private static Num neighbour(RowSample sample, Bool inAnotherRow, Gains.StepTypes types) {
        return inAnotherRow.mux(Num.of(0), sample.data().modulo(types.neighbours()));
    }
}
