/** Runs a design that synthesis has turned into Verilog, in Icarus Verilog. */
@NullMarked
package dev.weft.sim.internal.verilog;

import org.jspecify.annotations.NullMarked;
