/** What the catalogue's entries for JPEG's stages share: table parameters, and trials that go block by block. */
@NullMarked
package dev.weft.generators.internal.stage;

import org.jspecify.annotations.NullMarked;
