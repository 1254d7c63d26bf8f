/** Tier 1 of JPEG 2000, which codes one code-block and knows nothing of the file. */
@NullMarked
package dev.weft.models.j2k.tier1;

import org.jspecify.annotations.NullMarked;
