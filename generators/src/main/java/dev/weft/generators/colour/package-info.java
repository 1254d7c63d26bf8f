/** Conversion between RGB and YCbCr. */
@NullMarked
package dev.weft.generators.colour;

import org.jspecify.annotations.NullMarked;
