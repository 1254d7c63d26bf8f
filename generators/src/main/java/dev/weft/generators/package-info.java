/** The catalogue: each block described once, for every command, the datasheets and the regression to read. */
@NullMarked
package dev.weft.generators;

import org.jspecify.annotations.NullMarked;
