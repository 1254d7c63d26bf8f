/** The ideal against which the colour matrices are measured. */
@NullMarked
package dev.weft.models.colour.internal;

import org.jspecify.annotations.NullMarked;
