package dev.weft.generators;

/** What products are made of. The results are the same. */
public enum Multipliers {
    /** The device's multiplier blocks. */
    DSP,
    /** Shifts and adds in LUTs. */
    LOGIC
}
