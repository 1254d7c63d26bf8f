/** What the file readers share; not part of the public API. */
@NullMarked
package dev.weft.models.internal;

import org.jspecify.annotations.NullMarked;
