package dev.weft.dsl;

import dev.weft.dsl.internal.netlist.Fault;
import dev.weft.dsl.internal.netlist.Origin;

/** Sizes past which a design is refused, each far beyond what the target devices hold. */
final class Limits {
    static final int SIGNAL_BITS = 65_536;
    static final int RAM_WORDS = 1 << 24;
    static final int SIGNALS = 2_000_000;
    static final int NESTING = 100;

    private Limits() {}

    static int width(long bits) {
        if (bits < 0 || bits > SIGNAL_BITS) {
            throw Fault.here("a signal of " + bits + " bits cannot be built; keep to 0.." + SIGNAL_BITS + " bits");
        }
        return (int) bits;
    }

    static int binaryPoint(long fractionBits) {
        if (Math.abs(fractionBits) > SIGNAL_BITS) {
            throw Fault.here("a binary point " + Math.abs(fractionBits) + " places away cannot be built; keep within "
                    + SIGNAL_BITS + " places");
        }
        return (int) fractionBits;
    }

    static int depth(int words) {
        if (words < 1 || words > RAM_WORDS) {
            throw Fault.here("a memory of " + words + " words cannot be built; keep to 1.." + RAM_WORDS + " words");
        }
        return words;
    }

    static void signals(long count, Origin origin) {
        if (count > SIGNALS) {
            throw Fault.at(
                    origin,
                    "the design has more than " + SIGNALS + " signals; look for a loop that does not end, or split it");
        }
    }

    static void nesting(int depth, String what, Origin origin) {
        if (depth > NESTING) {
            throw Fault.at(origin, what + " nest more than " + NESTING + " deep; flatten them");
        }
    }
}
