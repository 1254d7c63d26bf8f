package dev.weft.sim.internal.jvm.graph;

/** Somewhere that values last from one run of a program to the next. */
public sealed interface Place permits Cell, Table {
    /** Every value that it can hold. */
    Range range();
}
