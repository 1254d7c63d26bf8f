package dev.weft.generators.encoder.internal.pixels;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Commented;
import dev.weft.dsl.Type;

/** A pixel, or the samples that stand for it, on its way to the strip buffer. */
public record Pixel(
        Bits data,
        Bool endOfRow,
        @Commented("for all of the frame's last row") Bool lastRow) implements Bundle<Pixel> {
    public static Type<Pixel> type(int bits) {
        return Type.bundle(Pixel.class, Type.bits(bits), Bool.TYPE, Bool.TYPE);
    }

    public Pixel with(Bits value) {
        return new Pixel(value, endOfRow, lastRow);
    }
}
