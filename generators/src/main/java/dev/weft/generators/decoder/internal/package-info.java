/** How files enter a decoder, and what its parts tell one another. */
@NullMarked
package dev.weft.generators.decoder.internal;

import org.jspecify.annotations.NullMarked;
