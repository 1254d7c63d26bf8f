/** The part of VHDL-93's syntax that Weft writes, and its printer. Nothing here knows of netlists. */
@NullMarked
package dev.weft.dsl.internal.vhdl.syntax;

import org.jspecify.annotations.NullMarked;
