package dev.weft.generators.j2k.internal.wavelet;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;

/** Counts the columns or the rows of a level. */
final class Axis extends Component {
    final Bool step = input(Bool.TYPE);

    /** The last index. */
    final Num limit;

    final Num index;
    final Bool last;

    /** Whether the index is the last of its parity, and so ends a subband. */
    final Bool lastOfSubband;

    /** Whether there is only one index. */
    final Bool single;

    Axis(NumType type) {
        describe("Counts from 0 to limit, and starts again.");
        limit = input(type);
        var count = register(type, 0);
        var arrived = register(false).commented("the count has stepped up to the limit");
        var next = count.plus(1);
        var arriving = next.is(limit);
        var alone = limit.is(0);
        var atLimit = arrived.or(alone);
        when(step, () -> {
            arrived.assign(arriving);
            count.assign(atLimit.mux(Num.of(0), next).assume(type));
        });
        index = output(count);
        last = output(atLimit);
        lastOfSubband = output(atLimit.or(arriving));
        single = output(alone);
    }
}
