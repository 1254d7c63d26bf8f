/** The JPEG encoder: from pixels in raster order to the bytes of a file. */
@NullMarked
package dev.weft.generators.encoder;

import org.jspecify.annotations.NullMarked;
