/** The commands, one class each, which {@link dev.weft.cli.Weft} lists. */
@NullMarked
package dev.weft.cli;

import org.jspecify.annotations.NullMarked;
