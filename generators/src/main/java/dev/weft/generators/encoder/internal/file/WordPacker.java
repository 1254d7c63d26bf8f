package dev.weft.generators.encoder.internal.file;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.generators.huffman.Beat;
import java.util.stream.IntStream;

/** Packs beats of one or two bytes into full words. Only a file's last word has empty bytes, and they are 0. */
public final class WordPacker extends Component {
    public final Stream<Beat> in = inputStream(Beat.type(2));
    public final Stream<Beat> out;

    public WordPacker(int size) {
        describe("Packs beats of one or two bytes into words of " + size + ", with the first byte in the high bits.");
        describe("One more byte holds what a beat spills past the end of a word.");
        out = outputStream(Beat.type(size));
        var bytes = IntStream.rangeClosed(0, size)
                .mapToObj(i -> register(Type.bits(8)).named("byte_" + i))
                .toList();
        var count = register(range(0, size + 1L), 0).commented("bytes held");
        var ending = register(false).commented("the file's last byte is among them");

        var spilled = count.above(size);
        out.valid.assign(ending.or(count.atLeast(size)));
        var empty = count.select(IntStream.rangeClosed(0, size + 1)
                .mapToObj(held -> Num.of(held >= size ? 0 : (size - held) % size))
                .toList());
        out.data.assign(new Beat(Bits.concat(bytes.subList(0, size)), empty, ending.and(spilled.not())));
        in.ready.assign(out.valid.not().or(out.ready.and(ending.not())));

        var kept = out.fire().mux(spilled.toNum(), count).commented("bytes that stay after this edge");
        count.assign(kept);
        when(out.fire(), () -> {
            ending.assign(ending.and(spilled));
            bytes.get(0).assign(bytes.get(size));
            bytes.subList(1, size).forEach(each -> each.assign(Bits.of(8, 0)));
        });
        when(in.fire(), () -> {
            count.assign(kept.plus(2).minus(in.data.empty()).assume(count.type()));
            ending.assign(in.data.last());
            for (int i = 0; i < size; i++) {
                int at = i;
                when(kept.is(at), () -> {
                    bytes.get(at).assign(in.data.get(0));
                    bytes.get(at + 1).assign(in.data.get(1));
                });
            }
        });
    }
}
