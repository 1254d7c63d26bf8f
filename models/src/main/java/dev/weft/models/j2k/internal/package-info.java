/** The filters' constants and the syntax of packets; not part of the public API. */
@NullMarked
package dev.weft.models.j2k.internal;

import org.jspecify.annotations.NullMarked;
