/** The JPEG decoder and the Huffman decoder. */
@NullMarked
package dev.weft.generators.decoder;

import org.jspecify.annotations.NullMarked;
