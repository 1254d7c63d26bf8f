package dev.weft.generators.colour.internal;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Num;
import java.util.List;
import java.util.stream.IntStream;

/** The bytes of a pixel. */
public final class Channels {
    private Channels() {}

    /** Of its low 24 bits, the highest first. */
    public static List<Num> of(Bits pixel) {
        return IntStream.of(16, 8, 0)
                .mapToObj(low -> pixel.slice(low + 7, low).toUnsigned())
                .toList();
    }
}
