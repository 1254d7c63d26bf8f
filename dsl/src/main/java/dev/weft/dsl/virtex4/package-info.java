/** Virtex-4 primitives as black boxes, each with a model for the Java engine. RAMs, delays and multipliers choose them by themselves. */
@NullMarked
package dev.weft.dsl.virtex4;

import org.jspecify.annotations.NullMarked;
