package dev.weft.sim;

import java.util.Locale;

/** What runs a design. */
public enum Engine {
    /** Compiles the netlist to bytecode, and needs nothing installed. */
    JAVA,
    /** Runs the generated VHDL in GHDL: slow, but an independent judge. */
    GHDL;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
