package dev.weft.generators.decoder.internal.entropy;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Num;
import dev.weft.dsl.Type;

/**
 * A run of zeros and the level after it, as the file codes them.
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

    /** For a port, so that its VHDL says what the fields mean. */
    Symbol explained() {
        run.commented("the zeros before the level");
        level.commented("in the low `size` bits, under older bits");
        ends.commented("the rest of the block is zeros");
        closes.commented("then the DC predictions start afresh");
        last.commented("then no other block follows");
        return this;
    }
}
