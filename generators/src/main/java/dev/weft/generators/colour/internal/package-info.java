/** The colour converters in the catalogue. */
@NullMarked
package dev.weft.generators.colour.internal;

import org.jspecify.annotations.NullMarked;
