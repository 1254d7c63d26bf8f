package dev.weft.models.dct;

import dev.weft.models.BadInputException;

/**
 * How many fraction bits a transform keeps. Every integer width follows from these and from the input's range.
 *
 * @param constantBits of the constants in the flow graph
 * @param guardBits of every product inside a pass
 * @param transposeBits of the values between the two passes; at most {@code guardBits}
 * @param scaleBits of the factors that take an architecture's gains out
 * @param fractionBits of the coefficients at the ports
 */
public record WordLengths(int constantBits, int guardBits, int transposeBits, int scaleBits, int fractionBits) {
    /** The only lengths that {@link Architecture#SANTOS} has. */
    public static final WordLengths SANTOS = new WordLengths(9, 0, 0, 16, 0);

    public WordLengths {
        // The models compute in longs, which the longest words together still fit.
        require("constant-bits", constantBits, 4, 20);
        require("guard-bits", guardBits, 0, 16);
        require("transpose-bits", transposeBits, 0, 16);
        require("scale-bits", scaleBits, 6, 24);
        require("fraction-bits", fractionBits, 0, 20);
        if (transposeBits > guardBits) {
            throw new BadInputException("transpose-bits=" + transposeBits + " keeps more than guard-bits=" + guardBits
                    + " computes; use transpose-bits=" + guardBits + " or guard-bits=" + transposeBits);
        }
    }

    /** Lengths at which a forward transform of 8-bit samples meets its accuracy limits; wider samples get longer constants. */
    public static WordLengths forward(Architecture architecture, int sampleBits) {
        int extra = sampleBits - 8;
        // For 8-bit samples, AAN's and LIFTING2's constants happen to lie closer than their lengths promise.
        return switch (architecture) {
            case SANTOS -> SANTOS;
            case AAN -> new WordLengths(extra == 0 ? 11 : 13 + extra, 3, 3, 15 + extra, 0);
            case MATRIX -> new WordLengths(14 + extra, 4, 4, 15 + extra, 0);
            case LIFTING3 -> new WordLengths(11 + extra, 4, 4, 13 + extra, 0);
            case LIFTING2 -> new WordLengths(extra == 0 ? 10 : 11 + extra, 3, 3, 15 + extra, 0);
        };
    }

    /** Lengths at which an inverse transform passes IEEE 1180 with a margin. */
    public static WordLengths inverse(Architecture architecture, int sampleBits) {
        int extra = sampleBits - 8;
        return architecture == Architecture.MATRIX
                ? new WordLengths(14 + extra, 7, 4, 16 + extra, 0)
                : new WordLengths(14 + extra, 8, 6, 16 + extra, 0);
    }

    public WordLengths withFractionBits(int bits) {
        return new WordLengths(constantBits, guardBits, transposeBits, scaleBits, bits);
    }

    static void require(String name, int bits, int least, int most) {
        if (bits < least || bits > most) {
            throw new BadInputException(name + " cannot be " + bits + "; give " + least + " to " + most);
        }
    }
}
