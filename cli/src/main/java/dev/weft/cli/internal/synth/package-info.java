/** Synthesises the catalogue's cores, and reports on them at the terminal and in the docs. */
@NullMarked
package dev.weft.cli.internal.synth;

import org.jspecify.annotations.NullMarked;
