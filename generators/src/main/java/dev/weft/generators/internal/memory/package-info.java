/** Buffers that change the order of a stream. */
@NullMarked
package dev.weft.generators.internal.memory;

import org.jspecify.annotations.NullMarked;
