/** The block encoder and the block decoder in the catalogue. */
@NullMarked
package dev.weft.generators.accelerator.internal;

import org.jspecify.annotations.NullMarked;
