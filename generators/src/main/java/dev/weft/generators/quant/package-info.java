/** JPEG's quantiser and dequantiser. */
@NullMarked
package dev.weft.generators.quant;

import org.jspecify.annotations.NullMarked;
