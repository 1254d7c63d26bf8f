/** The Java engine: flattens a netlist, adds its checks, and runs it as bytecode. */
@NullMarked
package dev.weft.sim.internal.jvm;

import org.jspecify.annotations.NullMarked;
