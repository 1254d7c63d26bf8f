/** The parts and boards that a design can be built for, and what it needs of them. */
@NullMarked
package dev.weft.constraints.internal.device;

import org.jspecify.annotations.NullMarked;
