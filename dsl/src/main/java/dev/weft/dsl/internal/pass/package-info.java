/** Rewrites a checked netlist into a simpler one that does the same. Every pass is iterative and linear. */
@NullMarked
package dev.weft.dsl.internal.pass;

import org.jspecify.annotations.NullMarked;
