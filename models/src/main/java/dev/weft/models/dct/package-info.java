/** The 8-point DCT and its inverse: in double precision, and bit for bit as each architecture computes them. */
@NullMarked
package dev.weft.models.dct;

import org.jspecify.annotations.NullMarked;
