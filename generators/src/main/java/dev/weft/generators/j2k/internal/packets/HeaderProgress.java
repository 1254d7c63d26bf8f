package dev.weft.generators.j2k.internal.packets;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Type;

/** Whether a packet's header has just gained a byte, and whether it has just ended. */
public record HeaderProgress(Bool grows, Bool ends) implements Bundle<HeaderProgress> {
    public static final Type<HeaderProgress> TYPE = Type.bundle(HeaderProgress.class);
}
