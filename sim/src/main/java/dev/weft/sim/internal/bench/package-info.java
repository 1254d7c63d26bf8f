/** The plan of a stream test, its judging, and the driver that runs it on a machine. */
@NullMarked
package dev.weft.sim.internal.bench;

import org.jspecify.annotations.NullMarked;
