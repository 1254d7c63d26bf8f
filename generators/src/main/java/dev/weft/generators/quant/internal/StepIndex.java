package dev.weft.generators.quant.internal;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Num;
import dev.weft.generators.quant.Coefficient;
import java.util.stream.IntStream;

/** Where a word's step lies among tables of 64. */
public final class StepIndex {
    private StepIndex() {}

    /** The last of that many tables serves the remaining components, and the first a filler. */
    public static Num of(Coefficient word, Num position, int tables) {
        var table = word.component()
                .select(IntStream.of(0, 1, 2, 0)
                        .mapToObj(slot -> Num.of(Math.min(slot, tables - 1)))
                        .toList())
                .named("table");
        return Bits.concat(table, position).as(range(0, 64L * tables - 1)).named("step_index");
    }
}
