/** The computer's side of a board demonstration. */
@NullMarked
package dev.weft.cli.internal.host;

import org.jspecify.annotations.NullMarked;
