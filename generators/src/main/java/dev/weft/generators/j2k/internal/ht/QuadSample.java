package dev.weft.generators.j2k.internal.ht;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Type;

/**
 * An index in the coder's order: two rows at a time, column by column. Rows are padded with zeros to whole pairs of
 * quads, so that every pair takes the same time.
 *
 * @param single whether the lower row takes no words, since it is missing or its whole quad is padding
 * @param outside whether it is padding
 * @param last with a block's last word
 */
public record QuadSample(Num data, Bool single, Bool outside, Bool endOfRow, Bool last) implements Bundle<QuadSample> {
    public static Type<QuadSample> type(NumType data) {
        return Type.bundle(QuadSample.class).with(QuadSample::data, data);
    }

    public QuadSample with(Num value) {
        return with(QuadSample::data, value);
    }
}
