/** Text that the datasheets of several families have. */
@NullMarked
package dev.weft.generators.internal.datasheet;

import org.jspecify.annotations.NullMarked;
