/** The files with which ISE, Quartus II and Qsys build a design. */
@NullMarked
package dev.weft.constraints.project;

import org.jspecify.annotations.NullMarked;
