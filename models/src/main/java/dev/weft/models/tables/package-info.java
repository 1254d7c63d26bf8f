/** Reads quantisation and Huffman tables from files as people type, export and copy them. */
@NullMarked
package dev.weft.models.tables;

import org.jspecify.annotations.NullMarked;
