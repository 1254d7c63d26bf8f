package dev.weft.dsl;

import java.util.Locale;

/** The device family that a design is built for. It decides the form of RAMs, delay lines and multipliers. */
public enum Target {
    /** Xilinx Virtex-4, for ISE. */
    VIRTEX4,
    /** Altera Cyclone II, for Quartus II. */
    CYCLONE2,
    /** Plain VHDL with no vendor's primitives or attributes. */
    GENERIC;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
