/** Duman's accelerator: 8x8 blocks to quantised levels and back, for software that does the entropy coding. */
@NullMarked
package dev.weft.generators.accelerator;

import org.jspecify.annotations.NullMarked;
