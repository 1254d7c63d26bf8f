package dev.weft.generators.j2k;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Commented;
import dev.weft.dsl.Num;

/** What its budget has cost a file of the {@link J2kEncoder}. The flags come with its last word. */
public record BudgetReport(
        @Commented("16ths of a bit-plane by which the steps were larger as the frame began")
        Num coarseness,

        @Commented("detail may be lost, so a lossless file may not be exact")
        Bool shed,

        @Commented("code-blocks that did not fit were left out")
        Bool truncated)
        implements Bundle<BudgetReport> {}
