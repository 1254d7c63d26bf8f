/** The parts of the code-block buffer. */
@NullMarked
package dev.weft.generators.j2k.internal.buffer;

import org.jspecify.annotations.NullMarked;
