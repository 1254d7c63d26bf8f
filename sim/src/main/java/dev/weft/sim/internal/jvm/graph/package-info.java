/** Programs over 64-bit integers, to which signals of any width are lowered. */
@NullMarked
package dev.weft.sim.internal.jvm.graph;

import org.jspecify.annotations.NullMarked;
