package dev.weft.generators.j2k.internal.wavelet;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Type;
import dev.weft.dsl.Vec;
import dev.weft.generators.j2k.internal.Places;
import java.util.Collections;

/** Finds the column of each sample that enters a ring. It counts down, so that a row's end needs no comparator. */
final class ColumnCounter extends Component {
    /** @param toGo the columns after this one */
    record Place(Num component, Num toGo, Position column, Bool endsRow) implements Bundle<Place> {
        Bool beginsRow() {
            return column.begins().and(component.is(0));
        }
    }

    /** Of one level. {@code begun} holds from column 1 on, and {@code inner} from column 2. */
    record Progress(Num component, Bool odd, Bool begun, Bool inner) implements Bundle<Progress> {}

    final Bool enable = input(Bool.TYPE);
    final Bool valid = input(Bool.TYPE);
    final Num level;

    /** Of the ring's first level. */
    final Num lastColumn;

    final Place place;

    ColumnCounter(int levels, NumType columns, int components) {
        describe("Counts the components and columns of each level.");
        level = input(range(0, levels - 1L));
        lastColumn = input(columns);
        var pipe = pipeline(enable);
        var no = Bool.of(false);
        var progress = register(
                Type.vec(Type.bundle(Progress.class).with(Progress::component, range(0, components - 1L)), levels),
                Vec.of(Collections.nCopies(levels, new Progress(Num.of(0), no, no, no))));
        var counts = ram(unsigned(columns.width()), levels);

        var now = progress.at(level);
        var toGo = now.begun().mux(counts.readAsync(level), level.select(Places.halvings(lastColumn, levels)));
        var last = toGo.is(0);
        var lastComponent = now.component().is(components - 1L);
        var step = enable.and(valid);
        counts.write(step.and(lastComponent), level, toGo.minus(1).modulo(1L << columns.width()));
        var nextColumn = new Progress(
                Num.of(0), now.odd().or(last).not(), last.not(), now.begun().andNot(last));
        var nextComponent =
                now.with(Progress::component, now.component().plus(1).modulo(components));
        when(step, () -> progress.assignAt(level, lastComponent.mux(nextColumn, nextComponent)));

        var column =
                new Position(now.odd(), now.inner().not(), Places.above(toGo, 1).is(0));
        var found = pipe.stage(new Place(now.component(), toGo, column, last.and(lastComponent)));
        // In a ring that is one column wide, parts of it follow from no input, and so must be told their cycle.
        place = pipe.due(1, output(pipe.aligned(found)));
    }
}
