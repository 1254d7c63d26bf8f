/** JPEG 2000 up to the code-blocks: the wavelet transform, the quantiser and the buffer. */
@NullMarked
package dev.weft.generators.j2k;

import org.jspecify.annotations.NullMarked;
