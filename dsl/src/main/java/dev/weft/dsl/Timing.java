package dev.weft.dsl;

import dev.weft.dsl.internal.netlist.Fault;
import org.jspecify.annotations.Nullable;

/**
 * Where a signal stands in a pipeline, which decides whether it is delayed to meet another.
 *
 * @param state whether it comes from registers and constants alone, and so is always used as it is now
 */
record Timing(@Nullable Pipeline pipeline, int cycle, boolean state) {
    static final Timing STATE = new Timing(null, 0, true);
    /** Data outside any pipeline, which counts as cycle 0 of one that it meets. */
    static final Timing DATA = new Timing(null, 0, false);

    static Timing at(Pipeline pipeline, int cycle) {
        return new Timing(pipeline, cycle, false);
    }

    /** The timing of a result that needs both. */
    Timing meet(Timing other) {
        if (pipeline != null && other.pipeline != null && !pipeline.equals(other.pipeline)) {
            throw Fault.here("signals of two pipelines are combined; take one out of its pipeline with aligned(...)");
        }
        return new Timing(
                pipeline != null ? pipeline : other.pipeline, Math.max(cycle, other.cycle), state && other.state);
    }
}
