/** The zigzags in the catalogue. */
@NullMarked
package dev.weft.generators.zigzag.internal;

import org.jspecify.annotations.NullMarked;
