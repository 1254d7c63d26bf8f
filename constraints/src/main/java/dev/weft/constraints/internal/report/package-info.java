/** Reads what ISE and Quartus II say of a design, and runs them where they are installed. */
@NullMarked
package dev.weft.constraints.internal.report;

import org.jspecify.annotations.NullMarked;
