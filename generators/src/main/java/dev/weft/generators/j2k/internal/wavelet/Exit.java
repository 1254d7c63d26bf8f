package dev.weft.generators.j2k.internal.wavelet;

import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.generators.j2k.Coefficient;
import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.j2k.internal.Filter;

/** Places each coefficient that leaves one level, until the level is done. */
final class Exit extends Component {
    /**
     * @param position the row and column in the picture, on a coefficient that has no value yet
     * @param scale 2 more than the power of the filter's scale that it needs
     */
    record Label(Coefficient position, Bool low, Num scale, Bool endsLevel) implements Bundle<Label> {}

    final Bool step = input(Bool.TYPE);
    final Num lastColumn;
    final Num lastRow;
    final Label label;
    final Bool done;

    Exit(DwtFormat format, int level, NumType column, NumType row) {
        entity("exit_" + level);
        describe("Places each coefficient of level " + level + " in the picture's rows and columns.");
        lastColumn = input(column);
        lastRow = input(row);
        var component = counter(format.components()).stepWhen(step);
        var columns = instance(new Axis(column));
        var rows = instance(new Axis(row));
        var endsRow = component.last.and(columns.last);
        var endsLevel = endsRow.and(rows.last);
        columns.limit.assign(lastColumn);
        rows.limit.assign(lastRow);
        columns.step.assign(step.and(component.last));
        rows.step.assign(step.and(endsRow));
        var ended = register(false);
        when(step.and(endsLevel), () -> ended.assign(true));
        done = output(ended);

        var position = new Coefficient(
                Num.of(0),
                component.value,
                rows.index.shiftLeft(level - 1).round(0, FLOOR),
                columns.index.shiftLeft(level - 1).round(0, FLOOR),
                rows.lastOfSubband,
                columns.lastOfSubband,
                Bool.of(false),
                endsLevel.and(Bool.of(level == format.levels())));
        var low = columns.index.bit(0).or(rows.index.bit(0)).not();
        label = output(new Label(position, low, scale(columns).plus(scale(rows)), endsLevel));
    }

    /** One more than {@link Filter#scalePower}. */
    private static Num scale(Axis axis) {
        return axis.index.bit(0).mux(Num.of(2), axis.single.toNum());
    }
}
