/** All that lies between a design's VHDL and a chip: parts, boards, projects, flows and reports. */
@NullMarked
package dev.weft.constraints;

import org.jspecify.annotations.NullMarked;
