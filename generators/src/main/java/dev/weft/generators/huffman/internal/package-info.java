/** The steps of the Huffman encoder. */
@NullMarked
package dev.weft.generators.huffman.internal;

import org.jspecify.annotations.NullMarked;
