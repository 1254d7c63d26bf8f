/** The JPEG 2000 blocks in the catalogue. */
@NullMarked
package dev.weft.generators.j2k.internal.catalogue;

import org.jspecify.annotations.NullMarked;
