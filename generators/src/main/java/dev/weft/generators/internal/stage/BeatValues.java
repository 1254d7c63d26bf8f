package dev.weft.generators.internal.stage;

import dev.weft.dsl.Stream;
import dev.weft.generators.Trial.Traffic;
import dev.weft.generators.huffman.Beat;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.LongStream;

/** Files and segments as the values of a stream of {@link Beat}s. */
public final class BeatValues {
    private BeatValues() {}

    /** Each part in full beats of that many bytes, but for its last. */
    public static Traffic traffic(Stream<Beat> port, List<byte[]> parts) {
        int size = port.data.data().width() / 8;
        long words = parts.stream().mapToLong(part -> beats(part, size)).sum();
        return Traffic.of(
                port,
                words,
                () -> new Chain(parts.stream()
                        .map(part -> LongStream.range(0, 3L * beats(part, size))
                                .map(i -> value(part, size, i))
                                .iterator())
                        .iterator()));
    }

    /** Adds the bytes of one beat, given as its data, its count of empty bytes and its end mark. */
    public static void append(ByteArrayOutputStream bytes, long[] beat, int size) {
        for (int lane = size - 1; lane >= beat[1]; lane--) {
            bytes.write((int) (beat[0] >> (8 * lane)));
        }
    }

    private static int beats(byte[] part, int size) {
        return (part.length + size - 1) / size;
    }

    private static long value(byte[] part, int size, long index) {
        int start = (int) (index / 3) * size;
        int beyond = start + size - part.length;
        if (index % 3 > 0) {
            return index % 3 == 1 ? Math.max(0, beyond) : beyond >= 0 ? 1 : 0;
        }
        long data = 0;
        for (int at = start; at < start + size; at++) {
            data = (data << 8) | (at < part.length ? part[at] & 0xFF : 0);
        }
        return data;
    }
}
