/** Pictures in memory, and the files that hold them. */
@NullMarked
package dev.weft.models.picture;

import org.jspecify.annotations.NullMarked;
