package dev.weft.cli.internal.sweep;

import dev.weft.generators.Block;
import dev.weft.generators.Settings;
import dev.weft.models.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Every combination of some parameters' values. Points are numbered from 0, and the last axis changes fastest. */
public final class Grid {
    public static final int MOST_POINTS = 20_000;

    private final Block block;
    private final List<Axis> axes = new ArrayList<>();
    private final int size;

    Grid(Block block, List<String> assignments) {
        this.block = block;
        double points = 1;
        for (String assignment : assignments) {
            var axis = Axis.parse(block, assignment);
            if (axes.stream().anyMatch(earlier -> earlier.name().equals(axis.name()))) {
                throw new BadInputException(
                        axis.name() + " is given twice; give all its values at once, as in " + axis.name() + "=X,Y");
            }
            axes.add(axis);
            points *= axis.values().size();
        }
        requireWithinLimit(points);
        size = (int) points;
    }

    static void requireWithinLimit(double points) {
        if (points > MOST_POINTS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%,.0f points are more than the %,d that a sweep may have; narrow a range, or give it a :STEP",
                    points,
                    MOST_POINTS));
        }
    }

    public int size() {
        return size;
    }

    public List<Axis> axes() {
        return List.copyOf(axes);
    }

    /** The axes that have more than one value. */
    public List<Axis> varied() {
        return axes.stream().filter(axis -> axis.values().size() > 1).toList();
    }

    public Settings settings(int point) {
        List<String> assignments = new ArrayList<>();
        int stride = size;
        for (var axis : axes) {
            var values = axis.values();
            stride /= values.size();
            assignments.add(axis.name() + "=" + values.get(point / stride % values.size()));
        }
        return Settings.parse(block, assignments);
    }
}
