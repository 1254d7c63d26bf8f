/** The encoder's end: the header, the markers and the words of the file. */
@NullMarked
package dev.weft.generators.encoder.internal.file;

import org.jspecify.annotations.NullMarked;
