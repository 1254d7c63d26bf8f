/** From entropy-coded bytes to blocks of levels. */
@NullMarked
package dev.weft.generators.decoder.internal.entropy;

import org.jspecify.annotations.NullMarked;
