/** The 8-point and 8x8 DCT and IDCT in every architecture, and the transposer between their passes. */
@NullMarked
package dev.weft.generators.dct;

import org.jspecify.annotations.NullMarked;
