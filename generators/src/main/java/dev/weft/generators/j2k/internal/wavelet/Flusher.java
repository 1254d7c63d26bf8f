package dev.weft.generators.j2k.internal.wavelet;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;

/**
 * Fills the clocks that a ring leaves free with pushes, for one level after another. Between two rows a push moves the
 * horizontal steps on, and so brings out the end of the row before. Anywhere else it does nothing.
 */
final class Flusher extends Component {
    /** Whether the ring moves. */
    final Bool enable = input(Bool.TYPE);

    /** Whether a sample or filler enters, and of which level. */
    final Bool taken = input(Bool.TYPE);

    final Num takenLevel;

    /** Whether that or a push enters, and of which level. */
    final Bool valid;

    final Num level;

    /** @param spacing the least number of clocks between two pushes of one level */
    Flusher(int levels, int spacing) {
        describe("Fills free clocks with pushes, which bring out the end of a row before the next row comes.");
        takenLevel = input(range(0, levels - 1L));
        var turn = counter(Math.max(levels, spacing)).stepWhen(enable.andNot(taken)).value;
        valid = output(taken.or(turn.below(levels)));
        level = output(taken.mux(takenLevel, turn.saturate(takenLevel.type())));
    }
}
