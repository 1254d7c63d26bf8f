/** JPEG 2000 (ITU-T T.800): the wavelet transform, the quantiser, code-blocks and the file. */
@NullMarked
package dev.weft.models.j2k;

import org.jspecify.annotations.NullMarked;
