/** The files with which ISE, Quartus II and Qsys build a design. */
@NullMarked
package dev.weft.constraints.internal.project;

import org.jspecify.annotations.NullMarked;
