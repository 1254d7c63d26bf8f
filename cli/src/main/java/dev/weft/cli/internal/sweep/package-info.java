/** A sweep: its grid of points, how each is scored and stored, and how they are ranked. */
@NullMarked
package dev.weft.cli.internal.sweep;

import org.jspecify.annotations.NullMarked;
