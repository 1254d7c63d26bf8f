/** The parts of the wavelet transform. */
@NullMarked
package dev.weft.generators.j2k.internal.wavelet;

import org.jspecify.annotations.NullMarked;
