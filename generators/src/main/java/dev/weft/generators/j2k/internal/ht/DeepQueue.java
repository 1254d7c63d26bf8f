package dev.weft.generators.j2k.internal.ht;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Component;
import dev.weft.dsl.Data;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.dsl.Type;
import dev.weft.generators.j2k.internal.Places;
import java.util.ArrayList;
import java.util.List;

/** A queue in block RAM whose ready is a register, and whose words pass a register after the RAM's own. */
final class DeepQueue<T extends Data<T>> extends Component implements StreamPart<T, T> {
    final Stream<T> in;
    final Stream<T> out;

    /** It may refuse a word when it has {@code depth - 2}. */
    DeepQueue(Type<T> type, int depth) {
        describe("A queue of about " + depth + " words, with registers on both sides.");
        in = inputStream(type);
        var level = register(range(0, depth - 1L), 0);
        var room = delayFlag(level.below(depth - 2L));
        var push = in.takeWhen(room);
        var head = counter(depth).stepWhen(push).value;

        var tail = register(level.type(), 0);
        var oldest = stream(level.isNot(0), tail);
        when(oldest.fire(), tail::increment);
        level.countUpDown(push, oldest.fire());
        var pipe = pipeline(oldest);
        var address = pipe.sample(tail);

        // Each power of two is a bank with a register of its own, so that no multiplexer follows a RAM.
        List<Bits> answers = new ArrayList<>();
        for (int first = 0, size; first < depth; first += size) {
            size = Integer.highestOneBit(depth - first);
            var words = ram(type, size).inBlockRam().named(size == depth ? "words" : "words_from_" + first);
            words.write(push.and(Places.inBank(head, first, size)), head.modulo(size), in.data);
            var word = pipe.read(words, address.modulo(size)).bits();
            answers.add(pipe.stage(Places.inBank(address, first, size).mux(word, Bits.of(word.width(), 0))));
        }
        var word = answers.stream().reduce(Bits::or).orElseThrow().as(type);
        out = outputStream(pipe.toStream(answers.size() == 1 ? word : pipe.stage(word)));
    }
}
