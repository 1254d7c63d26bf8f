/** The encoder's front: from the input's pixels to the words of its line buffer. */
@NullMarked
package dev.weft.generators.encoder.internal.pixels;

import org.jspecify.annotations.NullMarked;
