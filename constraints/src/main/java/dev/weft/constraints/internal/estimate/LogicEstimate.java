package dev.weft.constraints.internal.estimate;

import dev.weft.constraints.internal.device.Family;
import dev.weft.dsl.Design;
import dev.weft.dsl.internal.netlist.Netlists;

/**
 * A design's area, by a quick synthesis that takes the steps of the xc4v flow; docs/results.md sets the two side by side.
 * Whatever a black box of your own holds is left out.
 *
 * @param luts sites of 4-input LUTs: inverters, LUT RAM and shift registers are included
 * @param blockRams with those of the tables that are too large for logic
 */
public record LogicEstimate(long luts, long flipFlops, long blockRams) {
    public static LogicEstimate of(Design design) {
        var family = Family.of(design.target()).orElse(Family.usual());
        var circuit = new Circuit();
        var lowered = new Lowering(new Hierarchy(Netlists.of(design)), circuit, family);
        var survivors = new Survivors(circuit, lowered.outputs());
        long luts = LutMapper.luts(circuit, survivors) + survivors.storingLuts();
        return new LogicEstimate(luts, survivors.flipFlops(), lowered.blockRams());
    }

    /** A slice has as many flip-flops as LUTs, so whichever a design needs more of decides its size. */
    public long cells() {
        return Math.max(luts, flipFlops);
    }
}
