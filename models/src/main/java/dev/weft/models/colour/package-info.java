/** Conversion between RGB and YCbCr in integers. */
@NullMarked
package dev.weft.models.colour;

import org.jspecify.annotations.NullMarked;
