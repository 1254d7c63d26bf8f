package dev.weft.generators.decoder.internal;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Commented;
import dev.weft.dsl.Type;

/** The next byte of a file. Several parts may look at it, and the one whose turn it is takes it. */
public record Feed(
        Bits data,
        Bool valid,
        @Commented("no more bytes will come") Bool ended) implements Bundle<Feed> {
    public static final Type<Feed> TYPE = Type.bundle(Feed.class, Type.bits(8), Bool.TYPE, Bool.TYPE);
}
