/** Shared by the packages of this module, and no part of its interface. */
@NullMarked
package dev.weft.constraints.internal;

import org.jspecify.annotations.NullMarked;
