/** The encoder's line buffer: from rows of words to 8x8 blocks. */
@NullMarked
package dev.weft.generators.encoder.internal.strip;

import org.jspecify.annotations.NullMarked;
