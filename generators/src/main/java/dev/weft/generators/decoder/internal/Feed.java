package dev.weft.generators.decoder.internal;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Type;

/**
 * The next byte of a file. Several parts may look at it, and the one whose turn it is takes it.
 */
public record Feed(Bits data, Bool valid, Bool ended) implements Bundle<Feed> {
    public static final Type<Feed> TYPE = Type.bundle(Feed.class, Type.bits(8), Bool.TYPE, Bool.TYPE);

    /** For a port, so that its VHDL says what the fields mean. */
    public Feed explained() {
        ended.commented("no more bytes will come");
        return this;
    }
}
