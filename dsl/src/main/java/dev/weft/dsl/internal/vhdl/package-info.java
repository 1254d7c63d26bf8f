/** Turns a netlist into VHDL-93: decides what gets a name, builds a syntax tree, and gathers the files. */
@NullMarked
package dev.weft.dsl.internal.vhdl;

import org.jspecify.annotations.NullMarked;
