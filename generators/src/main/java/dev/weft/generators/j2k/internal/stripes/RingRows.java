package dev.weft.generators.j2k.internal.stripes;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Type;
import dev.weft.dsl.Vec;
import dev.weft.generators.j2k.internal.ht.Tables;
import java.util.stream.IntStream;

/** Where the current stripe begins in each level's rings. */
final class RingRows extends Component {
    /** For each level, whether it goes on to the next stripe. */
    final Vec<Bool> steps;

    /** The level, less one, that {@link #start} is of. */
    final Num depth;

    final Num start;

    RingRows(RingLayout layout) {
        describe("The row at which the current stripe begins in each level's rings.");
        steps = input(Type.vec(Bool.TYPE, layout.levels()));
        depth = input(range(0, layout.levels() - 1L));
        start = output(depth.select(IntStream.rangeClosed(1, layout.levels())
                .mapToObj(level -> ring(layout, level))
                .toList()));
    }

    private Num ring(RingLayout layout, int level) {
        int rows = layout.ringRows(level);
        int stride = layout.rowsInStripe(level);
        // A ring need not hold whole stripes, but its rows and a stripe's often share a factor.
        int grain = Integer.lowestOneBit(rows | stride);
        var row = register(range(0, rows / grain - 1L), 0).named("row_" + level);
        when(steps.get(level - 1), () -> row.assign(Tables.of(row, now -> (now + stride / grain) % (rows / grain))));
        return row.times(grain).round(0, FLOOR);
    }
}
