/** The encoder in the catalogue: its parameters, trials and datasheet. */
@NullMarked
package dev.weft.generators.encoder.internal.catalogue;

import org.jspecify.annotations.NullMarked;
