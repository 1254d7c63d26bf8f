package dev.weft.sim.internal;

import dev.weft.dsl.Design;
import dev.weft.dsl.internal.netlist.Netlists;
import dev.weft.sim.internal.jvm.JvmMachine;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The one place where benches meet the Java engine. */
public final class Machines {
    private Machines() {}

    /** Compiles a design, with its ports laid out by {@code new Pins(Netlists.of(design))} and a VCD if one is wanted. */
    public static Machine java(Design design, @Nullable Path wave) {
        return new JvmMachine(Netlists.of(design), wave);
    }
}
