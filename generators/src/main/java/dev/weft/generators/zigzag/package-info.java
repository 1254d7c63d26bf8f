/** Reordering between a DCT's columns and JPEG's zigzag. */
@NullMarked
package dev.weft.generators.zigzag;

import org.jspecify.annotations.NullMarked;
