/** All that lies between the VHDL and a chip. The commands are the way to use it: no name here is kept. */
@NullMarked
package dev.weft.constraints.internal;

import org.jspecify.annotations.NullMarked;
