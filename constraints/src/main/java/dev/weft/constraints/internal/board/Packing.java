package dev.weft.constraints.internal.board;

import dev.weft.dsl.Data;
import dev.weft.dsl.Design;
import dev.weft.dsl.Design.PortField;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.LongConsumer;

/** Some signals side by side in whole bytes, the first in the low bits. A signal is a long for each 64 of its bits. */
record Packing(List<PortField> fields) {
    static Packing of(Design design, List<? extends Data<?>> ports) {
        return new Packing(
                ports.stream().flatMap(port -> design.fields(port).stream()).toList());
    }

    /** The ports of the top entity that hold these signals, in the same order. */
    List<String> ports() {
        return fields.stream()
                .filter(field -> field.width() > 0)
                .map(PortField::port)
                .distinct()
                .toList();
    }

    int bytes() {
        return Link.bytesFor(fields.stream().mapToInt(PortField::width).sum());
    }

    byte[] pack(PrimitiveIterator.OfLong values) {
        var bits = new BitSet();
        int at = 0;
        for (var field : fields) {
            for (int low = 0; low == 0 || low < field.width(); low += Long.SIZE) {
                long value = values.nextLong();
                for (int bit = 0; bit < Math.min(Long.SIZE, field.width() - low); bit++) {
                    bits.set(at++, ((value >> bit) & 1) != 0);
                }
            }
        }
        return Arrays.copyOf(bits.toByteArray(), bytes());
    }

    void unpack(byte[] bytes, LongConsumer values) {
        var bits = BitSet.valueOf(bytes);
        int at = 0;
        for (var field : fields) {
            for (int low = 0; low == 0 || low < field.width(); low += Long.SIZE) {
                int size = Math.min(Long.SIZE, field.width() - low);
                long value = Arrays.copyOf(bits.get(at, at + size).toLongArray(), 1)[0];
                values.accept(field.signed() ? value << -size >> -size : value);
                at += size;
            }
        }
    }
}
