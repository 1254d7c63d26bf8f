package dev.weft.generators.decoder.internal.entropy;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Num;
import dev.weft.dsl.Type;

/**
 * A run of zeros and the level after it, as the file codes them.
 *
 * @param level the level in the low {@code size} bits, under whatever came before them
 * @param ends whether the rest of the block is zeros
 * @param closes whether, at the end of a block, the DC predictions start afresh
 * @param last whether, at the end of a block, no other follows
 */
record Symbol(Num run, Num size, Bits level, Num component, Bool ends, Bool closes, Bool last)
        implements Bundle<Symbol> {
    static final Type<Symbol> TYPE = Type.bundle(
            Symbol.class,
            unsigned(4),
            unsigned(4),
            Type.bits(BitWindow.LARGEST_SIZE),
            BlockPlan.COMPONENT,
            Bool.TYPE,
            Bool.TYPE,
            Bool.TYPE);
}
