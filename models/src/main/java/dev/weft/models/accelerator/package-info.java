/** Blocks to quantised, DC-differenced levels and back, bit for bit. */
@NullMarked
package dev.weft.models.accelerator;

import org.jspecify.annotations.NullMarked;
