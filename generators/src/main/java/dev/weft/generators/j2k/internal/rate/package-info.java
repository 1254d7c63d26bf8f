/** Keeps each HTJ2K file within a budget. */
@NullMarked
package dev.weft.generators.j2k.internal.rate;

import org.jspecify.annotations.NullMarked;
