/** The immutable netlist that the language builds and that checks, back ends and simulators read. */
@NullMarked
package dev.weft.dsl.internal.netlist;

import org.jspecify.annotations.NullMarked;
