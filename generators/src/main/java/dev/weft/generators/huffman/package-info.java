/** The Huffman encoder: from quantised levels to the bytes of entropy-coded segments. */
@NullMarked
package dev.weft.generators.huffman;

import org.jspecify.annotations.NullMarked;
