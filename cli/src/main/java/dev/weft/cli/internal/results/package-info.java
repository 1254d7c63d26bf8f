/** Fills the tables of docs/results.md. */
@NullMarked
package dev.weft.cli.internal.results;

import org.jspecify.annotations.NullMarked;
