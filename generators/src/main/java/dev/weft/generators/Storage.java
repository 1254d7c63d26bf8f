package dev.weft.generators;

import dev.weft.dsl.Data;
import dev.weft.dsl.Ram;

/** Where a buffer is kept. */
public enum Storage {
    /** Whichever suits its size on the target. */
    AUTO,
    BLOCK,
    /** LUT RAM, or flip-flops on a target that has none. */
    LUT;

    /** Asks this of a RAM, and returns it. */
    public <T extends Data<T>> Ram<T> place(Ram<T> ram) {
        return switch (this) {
            case AUTO -> ram;
            case BLOCK -> ram.inBlockRam();
            case LUT -> ram.inLuts();
        };
    }
}
