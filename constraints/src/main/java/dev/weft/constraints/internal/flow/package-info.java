/** The open synthesis flows: GHDL turns a design into Verilog, and Yosys and nextpnr tell its area and clock. */
@NullMarked
package dev.weft.constraints.internal.flow;

import org.jspecify.annotations.NullMarked;
