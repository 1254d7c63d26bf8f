/** What the JPEG 2000 cores share. */
@NullMarked
package dev.weft.generators.j2k.internal;

import org.jspecify.annotations.NullMarked;
