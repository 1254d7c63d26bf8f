/** JPEG's quantiser and dequantiser, bit for bit. */
@NullMarked
package dev.weft.models.quant;

import org.jspecify.annotations.NullMarked;
