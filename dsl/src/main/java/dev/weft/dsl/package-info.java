/** The Weft language. Start at {@link dev.weft.dsl.Component}; {@link dev.weft.dsl.Design} checks one and writes its VHDL. */
@NullMarked
package dev.weft.dsl;

import org.jspecify.annotations.NullMarked;
