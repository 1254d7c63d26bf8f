/** The marker parser, and a reader for each kind of segment. */
@NullMarked
package dev.weft.generators.decoder.internal.header;

import org.jspecify.annotations.NullMarked;
