/** Writes VHDL test benches and runs them in GHDL. */
@NullMarked
package dev.weft.sim.internal.ghdl;

import org.jspecify.annotations.NullMarked;
