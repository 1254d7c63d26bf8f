/** The JPEG encoder, byte for byte. */
@NullMarked
package dev.weft.models.encoder;

import org.jspecify.annotations.NullMarked;
