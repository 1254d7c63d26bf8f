package dev.weft.dsl.internal.netlist;

import org.jspecify.annotations.Nullable;

/** Where a net came from and what it is called. */
public interface Source {
    Origin origin();

    /** A snake-case name, not yet made legal or unique; null when the generator gave none. */
    @Nullable
    String name();

    /** Whether the name is a stand-in, which gives way to any other that the same value has. */
    default boolean weak() {
        return false;
    }

    /** The section of the generator, counted by its comments, in which the net was made; 0 if it is not known. */
    int section();

    /** What the generator says of the net, for the comment beside its declaration; empty if nothing. */
    String remark();

    static Source of(Origin origin, @Nullable String name) {
        return new Resolved(origin, name, false, 0, "");
    }

    record Resolved(Origin origin, @Nullable String name, boolean weak, int section, String remark) implements Source {}
}
