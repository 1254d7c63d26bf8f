/** Runs outside programs. It lives here because simulators and synthesis flows both need it, and share only this module. */
@NullMarked
package dev.weft.dsl.internal.tool;

import org.jspecify.annotations.NullMarked;
