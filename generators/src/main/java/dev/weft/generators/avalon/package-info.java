/** The JPEG encoder as a peripheral of a Nios II: an Avalon-MM slave, its register map and its driver. */
@NullMarked
package dev.weft.generators.avalon;

import org.jspecify.annotations.NullMarked;
