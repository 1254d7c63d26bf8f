/** The steps of the encoder's model that the generators share. */
@NullMarked
package dev.weft.models.encoder.internal;

import org.jspecify.annotations.NullMarked;
