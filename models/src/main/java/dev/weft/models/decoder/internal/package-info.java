/** What the decoder's model and its hardware must agree on. */
@NullMarked
package dev.weft.models.decoder.internal;

import org.jspecify.annotations.NullMarked;
