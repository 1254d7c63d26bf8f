package dev.weft.generators.j2k.internal.wavelet;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Type;
import dev.weft.dsl.Vec;
import java.util.Collections;

/** Whose turn it is among the components, in each level of a ring. */
final class Turns extends Component {
    final Bool enable = input(Bool.TYPE);

    /** Whether the turn is taken. */
    final Bool step = input(Bool.TYPE);

    final Num level;
    final Num turn;

    Turns(int levels, int components) {
        describe("Counts round the components, for each level.");
        level = input(range(0, levels - 1L));
        var turns =
                register(Type.vec(range(0, components - 1L), levels), Vec.of(Collections.nCopies(levels, Num.of(0))));
        var now = turns.at(level);
        when(enable.and(step), () -> turns.assignAt(level, now.plus(1).modulo(components)));
        turn = pipeline(enable).due(0, output(now));
    }
}
