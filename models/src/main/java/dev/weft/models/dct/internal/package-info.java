/** The transforms' integer rounding, and the tests of their accuracy. */
@NullMarked
package dev.weft.models.dct.internal;

import org.jspecify.annotations.NullMarked;
