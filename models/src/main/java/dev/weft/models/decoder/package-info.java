/** What the JPEG and Huffman decoders give for any bytes, sound or damaged. */
@NullMarked
package dev.weft.models.decoder;

import org.jspecify.annotations.NullMarked;
