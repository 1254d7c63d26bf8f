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

    static Source weak(Origin origin, String name) {
        return new Resolved(origin, name, true);
    }

    static Source of(Origin origin, @Nullable String name) {
        return new Resolved(origin, name, false);
    }

    record Resolved(Origin origin, @Nullable String name, boolean weak) implements Source {}
}
