/** The arithmetic that the quantiser shares with its model. */
@NullMarked
package dev.weft.models.quant.internal;

import org.jspecify.annotations.NullMarked;
