package dev.weft.generators.decoder;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.generators.Trial;
import java.util.List;
import java.util.stream.LongStream;

/** A byte on its way into a decoder, with {@code last} on the last of its file. */
public record FileByte(Num data, Bool last) implements Bundle<FileByte> {
    public static final Type<FileByte> TYPE = Type.bundle(FileByte.class, unsigned(8), Bool.TYPE);

    /** Files back to back, as a trial sends them. */
    static Trial.Traffic traffic(Stream<FileByte> port, List<byte[]> files) {
        long length = files.stream().mapToLong(file -> file.length).sum();
        return Trial.Traffic.of(
                port,
                length,
                () -> new Chain(files.stream()
                        .map(file -> LongStream.range(0, 2L * file.length)
                                .map(i -> i % 2 == 0 ? file[(int) (i / 2)] & 0xFF : i / 2 == file.length - 1 ? 1 : 0)
                                .iterator())
                        .iterator()));
    }
}
