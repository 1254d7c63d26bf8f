/** Orders a program, splits it into methods and loads it as bytecode. */
@NullMarked
package dev.weft.sim.internal.jvm.code;

import org.jspecify.annotations.NullMarked;
