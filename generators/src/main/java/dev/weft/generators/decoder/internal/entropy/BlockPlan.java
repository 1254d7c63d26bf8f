package dev.weft.generators.decoder.internal.entropy;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Type;

/**
 * How the block in hand is coded, and what follows it.
 *
 * @param closes whether a marker follows: it is the last block of a restart interval or of the scan
 * @param last whether it is the last block of the scan
 */
public record BlockPlan(Num component, Num dcSlot, Num acSlot, Bool closes, Bool last) implements Bundle<BlockPlan> {
    public static final NumType COMPONENT = range(0, 2);

    public static Type<BlockPlan> type(int slots) {
        return Type.bundle(BlockPlan.class, COMPONENT, range(0, slots - 1), range(0, slots - 1), Bool.TYPE, Bool.TYPE);
    }
}
