package dev.weft.generators.j2k.internal.rate;

import dev.weft.dsl.Bundle;
import dev.weft.dsl.Num;
import dev.weft.generators.video.FrameSettings;

/** What is read with a frame's first pixel. Without rate control, the budget is a 0 that takes no bits. */
public record Budgeted(Num width, Num height, Num bytes) implements Bundle<Budgeted>, FrameSettings {}
