package dev.weft.constraints.internal.board;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Type;

/** A byte from the host, and whether it is part of the settings or of a word. */
record Symbol(Bits data, Bool setting) implements Bundle<Symbol> {
    static final Type<Symbol> TYPE = Type.bundle(Symbol.class, Type.bits(8), Bool.TYPE);
}
