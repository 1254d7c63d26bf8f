/** From blocks of samples to the picture's pixels. */
@NullMarked
package dev.weft.generators.decoder.internal.pixels;

import org.jspecify.annotations.NullMarked;
