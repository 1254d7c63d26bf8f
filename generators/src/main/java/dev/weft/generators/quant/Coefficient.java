package dev.weft.generators.quant;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Type;

/**
 * One of a block's 64 coefficients or quantised levels. The quantiser, the dequantiser and the Huffman encoder all take
 * these words.
 *
 * @param component 0 for Y, 1 for Cb, 2 for Cr, and 3 for a filler: a luma block that lies outside the picture. It is
 *     the same for all words of a block
 * @param last true with the final word of an entropy-coded segment, which ends a frame or a restart interval
 */
public record Coefficient(Num data, Num component, Bool last) implements Bundle<Coefficient> {
    public static final NumType COMPONENT = unsigned(2);

    public static Type<Coefficient> type(NumType data) {
        return Type.bundle(Coefficient.class, data, COMPONENT, Bool.TYPE);
    }

    /** A word of a stream that has only luma, and no segments. */
    public static Coefficient luma(Num value) {
        return new Coefficient(value, Num.of(0), Bool.of(false));
    }

    /** Another value in the same place. */
    public Coefficient with(Num value) {
        return new Coefficient(value, component, last);
    }
}
