package example;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A byte of a file, and whether it is the last. As a stream {@code out}, it gives the ports out_data and out_last. */
record FileByte(Bits data, Bool last) implements Bundle<FileByte> {
    /** A file as a test bench sees it: one value for each field of each word. */
    static long[] values(byte[] file) {
        return IntStream.range(0, file.length)
                .mapToObj(i -> LongStream.of(file[i] & 0xFF, i == file.length - 1 ? 1 : 0))
                .flatMapToLong(word -> word)
                .toArray();
    }

    /** The inverse of {@link #values}. */
    static byte[] file(long[] values) {
        byte[] file = new byte[values.length / 2];
        for (int i = 0; i < file.length; i++) {
            file[i] = (byte) values[2 * i];
        }
        return file;
    }
}
