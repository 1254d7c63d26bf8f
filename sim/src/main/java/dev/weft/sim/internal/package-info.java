/** What a test bench needs of an engine. */
@NullMarked
package dev.weft.sim.internal;

import org.jspecify.annotations.NullMarked;
