package dev.weft.generators.avalon.internal;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.generators.huffman.Beat;
import java.util.ArrayList;
import java.util.List;

/** Packs one file into the words of a little-endian processor. A reset readies it for the next. */
public final class FileWords extends Component {
    public static final int BYTES = Register.BITS / 8;

    public final Stream<Beat> in;
    public final Stream<Bits> out = outputStream(Type.bits(Register.BITS));

    /** True once the file's last word has left. */
    public final Bool done;

    /** How many high bytes of that word are no part of the file. */
    public final Num unused;

    public FileWords(int beatBytes) {
        describe("Packs a file into 32-bit words, its first byte in the low bits.");
        in = inputStream(Beat.type(beatBytes));
        var place = counter(BYTES / beatBytes);
        var full = register(false);
        var ended = register(false);
        var spare = register(range(0, BYTES - 1L), 0);
        var bytes = register(Type.vec(Type.bits(8), BYTES));

        in.ready.assign(full.not());
        when(out.ready, () -> full.assign(false));
        when(in.fire(), () -> {
            for (int i = 0; i < BYTES; i++) {
                int index = i;
                when(place.value.is(i / beatBytes), () -> bytes.get(index).assign(in.data.get(index % beatBytes)));
            }
            place.step();
            full.assign(place.last.or(in.data.last()));
            when(in.data.last(), () -> {
                ended.assign(true);
                spare.assign(place.value.select(bytesAfter(beatBytes)).plus(in.data.empty()));
            });
        });
        out.valid.assign(full);
        out.data.assign(bytes.bits());
        done = output(ended.and(full.not()));
        unused = output(spare);
    }

    /** By a beat's place in the word, the bytes that follow it. */
    private static List<Num> bytesAfter(int beatBytes) {
        List<Num> counts = new ArrayList<>();
        for (int after = BYTES - beatBytes; after >= 0; after -= beatBytes) {
            counts.add(Num.of(after));
        }
        return counts;
    }
}
