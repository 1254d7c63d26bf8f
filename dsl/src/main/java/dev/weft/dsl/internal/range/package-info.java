/** Works out which values a number can take. */
@NullMarked
package dev.weft.dsl.internal.range;

import org.jspecify.annotations.NullMarked;
