/** Test benches: {@link dev.weft.sim.Cosim} for streams and {@link dev.weft.sim.Simulation} for single steps. */
@NullMarked
package dev.weft.sim;

import org.jspecify.annotations.NullMarked;
