/** The decoders in the catalogue: their parameters, trials and datasheets. */
@NullMarked
package dev.weft.generators.decoder.internal.catalogue;

import org.jspecify.annotations.NullMarked;
