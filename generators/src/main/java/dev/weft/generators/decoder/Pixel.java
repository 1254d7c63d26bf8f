package dev.weft.generators.decoder;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Commented;
import dev.weft.dsl.Num;
import dev.weft.dsl.Type;

/** A decoded pixel and its place in the picture. */
public record Pixel(
        @Commented("R & G & B") Bits data,
        @Commented("from the left") Num x,
        @Commented("from the top") Num y,
        @Commented("the file's last word") Bool last)
        implements Bundle<Pixel> {
    public static final Type<Pixel> TYPE =
            Type.bundle(Pixel.class, Type.bits(24), unsigned(16), unsigned(16), Bool.TYPE);
}
