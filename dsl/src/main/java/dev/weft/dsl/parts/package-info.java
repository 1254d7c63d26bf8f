/** Components that most designs need: multipliers, FIFOs, register slices and width changes. */
@NullMarked
package dev.weft.dsl.parts;

import org.jspecify.annotations.NullMarked;
