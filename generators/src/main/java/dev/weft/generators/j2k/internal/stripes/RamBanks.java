package dev.weft.generators.j2k.internal.stripes;

import static dev.weft.dsl.NumType.signed;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Type;
import dev.weft.generators.j2k.internal.Places;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The rings in block RAM, which takes a word and gives one in every clock. Only the coarse levels have the high bits. */
final class RamBanks extends Component {
    record Write(Bool enable, Num address, Num data) implements Bundle<Write> {}

    /** A block RAM's ninth bits can be used only at this depth or less. */
    private static final int SHALLOW = 2048;

    /** At this one a block RAM is a bit wide, and needs no multiplexer. */
    private static final int DEEP = 16_384;

    /** The banks that one stage joins. */
    private static final int JOINED = 16;

    private static final int LEAST = 256;

    /** The clocks of a block RAM and of the register after it. */
    private static final int READING = 2;

    final Write write;
    final Num address;
    final Num word;

    private final Pipeline pipe = pipeline();
    private final Num fetchedFrom;

    RamBanks(RingLayout layout) {
        describe("Keeps " + layout.words() + " indices in banks of block RAM, each of which is read into a register.");
        var addresses = layout.addresses();
        int bits = layout.indexBits();
        int fine = layout.fineBits();
        write = input(Type.bundle(Write.class).with(Write::address, addresses).with(Write::data, signed(bits)));
        address = input(addresses);
        fetchedFrom = pipe.live(pipe.stage(address));
        int nines = Math.min(fine, (fine + 2) / 9 * 9);
        var low = plane("low", nines - 1, 0, layout.words(), SHALLOW);
        var common = nines == fine ? low : Bits.concat(plane("middle", fine - 1, nines, layout.words(), DEEP), low);
        var value = common.toSigned();
        if (bits > fine) {
            var high = plane("high", bits - 1, fine, layout.coarseWords(), DEEP);
            var coarse = pipe.stage(address.below(layout.coarseWords()));
            value = coarse.mux(Bits.concat(high, common).toSigned(), value);
        }
        word = output(pipe.aligned(value));
    }

    int latency() {
        return pipe.latency();
    }

    /** Some bits of the first so many words. */
    private Bits plane(String name, int high, int low, int words, int bankWords) {
        var data = write.data().bits().slice(high, low);
        List<Bits> answers = new ArrayList<>();
        for (int bank = 0; bank * bankWords < words; bank++) {
            int first = bank * bankWords;
            int depth = Math.min(bankWords, Integer.highestOneBit(2 * Math.max(words - first, LEAST) - 1));
            var answer = wire(data.type()).named(name + "_" + bank + "_answer");
            forTarget(target -> {
                // Smaller block RAMs have their ninth bits only in shallower arrays.
                long whole = target.blockRams(depth, data.width());
                boolean quartered = 4 * target.blockRams(depth / 4, data.width()) < whole;
                int step = quartered ? depth / 4 : depth;
                answer.assign(IntStream.iterate(first, at -> at < Math.min(first + depth, words), at -> at + step)
                        .mapToObj(at -> array(name, data, at, step))
                        .reduce(Bits::or)
                        .orElseThrow());
            });
            answers.add(pipe.sample(pipe.at(READING, address), answer));
        }
        return joined(answers);
    }

    /** The words from a multiple of its depth on. It gives zeros when another is read. */
    private Bits array(String name, Bits data, int first, int depth) {
        var memory = ram(data.type(), depth).inBlockRam().named(name + "_from_" + first);
        var written = Places.inBank(write.address(), first, depth);
        memory.write(write.enable().and(written), write.address().modulo(depth), data);
        var fetched = memory.read(Bool.of(true), address.modulo(depth));
        var chosen = Places.inBank(fetchedFrom, first, depth);
        return delay(chosen.mux(fetched, Bits.of(data.width(), 0)), 1);
    }

    private Bits joined(List<Bits> answers) {
        if (answers.size() <= 2) {
            return answers.stream().reduce(Bits::or).orElseThrow();
        }
        return joined(IntStream.iterate(0, i -> i < answers.size(), i -> i + JOINED)
                .mapToObj(i -> answers.subList(i, Math.min(i + JOINED, answers.size())))
                .map(some -> pipe.stage(some.stream().reduce(Bits::or).orElseThrow()))
                .toList());
    }
}
