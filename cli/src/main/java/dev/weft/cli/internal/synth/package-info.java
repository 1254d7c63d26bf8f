/** Synthesises the catalogue's cores, and reports on them. */
@NullMarked
package dev.weft.cli.internal.synth;

import org.jspecify.annotations.NullMarked;
