/** Finds out which Java line made a signal and what the Java calls it. */
@NullMarked
package dev.weft.dsl.internal.naming;

import org.jspecify.annotations.NullMarked;
