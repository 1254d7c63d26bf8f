package dev.weft.generators.j2k.internal.wavelet;

import dev.weft.dsl.NumType;
import dev.weft.generators.j2k.internal.Ranges;
import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.j2k.internal.Filter;
import java.util.Collections;

/** The types of the values within a level, from the most that the filters up to there can amplify the samples. */
final class Gains {
    /** @param neighbours holds the samples that the step weights, which may be fewer than all that it is given */
    record StepTypes(NumType in, NumType neighbours, NumType out) {}

    private final DwtFormat format;
    private final Filter filter;

    Gains(DwtFormat format) {
        this.format = format;
        filter = Filter.of(format.mode());
    }

    NumType input() {
        return vertical(0).in();
    }

    StepTypes vertical(int step) {
        return types(step, made(-1));
    }

    StepTypes horizontal(int step) {
        return types(step, after(filter.steps() - 1));
    }

    private StepTypes types(int step, double otherDirection) {
        return new StepTypes(
                Ranges.filtered(format, otherDirection * after(step - 1)),
                Ranges.filtered(format, otherDirection * made(step - 1)),
                Ranges.filtered(format, otherDirection * after(step)));
    }

    /** Of both the samples that a step makes and those that it passes on. */
    private double after(int step) {
        return Math.max(made(step), made(step - 1));
    }

    /** Before the first step, samples are what the levels before have made. */
    private double made(int step) {
        return step < 0
                ? Collections.max(filter.lowGains())
                : filter.stepGains().get(step);
    }
}
