/** The HTJ2K encoder's rate control. */
@NullMarked
package dev.weft.models.j2k.internal.rate;

import org.jspecify.annotations.NullMarked;
