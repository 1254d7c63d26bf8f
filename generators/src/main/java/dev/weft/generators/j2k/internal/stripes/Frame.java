package dev.weft.generators.j2k.internal.stripes;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bundle;
import dev.weft.dsl.Num;
import dev.weft.dsl.Type;

/** A frame's size. */
public record Frame(Num width, Num height) implements Bundle<Frame> {
    public static Type<Frame> type(RingLayout layout) {
        return Type.bundle(Frame.class)
                .with(Frame::width, range(0, layout.maxWidth()))
                .with(Frame::height, unsigned(16));
    }
}
