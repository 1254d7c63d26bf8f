/** A core on a board: the top level that joins it to a serial port, and the host's end of that line. */
@NullMarked
package dev.weft.constraints.internal.board;

import org.jspecify.annotations.NullMarked;
