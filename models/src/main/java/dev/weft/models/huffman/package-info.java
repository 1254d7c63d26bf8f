/** Baseline Huffman coding of quantised blocks (T.81, F.1.2). */
@NullMarked
package dev.weft.models.huffman;

import org.jspecify.annotations.NullMarked;
