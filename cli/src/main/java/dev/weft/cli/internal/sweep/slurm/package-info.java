/** Scores a sweep's points as the tasks of Slurm job arrays. */
@NullMarked
package dev.weft.cli.internal.sweep.slurm;

import org.jspecify.annotations.NullMarked;
