/** Refuses netlists that would not be sound hardware. */
@NullMarked
package dev.weft.dsl.internal.check;

import org.jspecify.annotations.NullMarked;
