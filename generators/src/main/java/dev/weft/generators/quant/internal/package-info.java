/** The quantisers' arithmetic, their loadable forms, and their entries in the catalogue. */
@NullMarked
package dev.weft.generators.quant.internal;

import org.jspecify.annotations.NullMarked;
