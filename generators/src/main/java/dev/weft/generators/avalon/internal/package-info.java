/** The register map of the peripheral, and its place in the catalogue. */
@NullMarked
package dev.weft.generators.avalon.internal;

import org.jspecify.annotations.NullMarked;
