package dev.weft.generators.huffman.internal;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.generators.huffman.Beat;
import java.util.List;
import java.util.stream.IntStream;

/** Joins aligned codes, and gives the bytes that they finish. */
public final class BytePacker extends Component {
    public final Stream<ByteAligner.Aligned> in;
    public final Stream<Beat> out;

    /** Gives up to {@code lanes} bytes in each clock: one or two. */
    public BytePacker(Type<ByteAligner.Aligned> aligned, int lanes) {
        describe("Gives the bytes that each code finishes, " + (lanes == 1 ? "one" : "up to two") + " per clock.");
        describe("The unfinished byte waits in `residue` for the next code.");
        in = inputStream(aligned);
        var full = register(false).commented("a code is held");
        var code = register(aligned);
        var residue = register(Type.bits(8), Bits.of(8, 0));
        var done = register(true).commented("its last beat is on offer, or none is held");

        comment("Offer the bytes from `top` down");

        var bytes = split(code.bytes(), code.top().type().rawMax().intValueExact() + 1);
        var finishesNone = leavesAtMost(code, 0).named("finishes_none");
        var topByte = code.top().select(bytes);
        var first = topByte.or(residue);
        var last = code.last().and(done);
        var beat = lanes == 1
                ? Beat.single(first, last, 1)
                : new Beat(
                        Bits.concat(first, second(code.top(), bytes).named("second")),
                        leavesAtMost(code, 1).toNum(),
                        last);
        var beats = stream(full.and(finishesNone.not()), beat);

        comment("Keep the unfinished byte. A code that finishes none adds to it.");
        var none = Bits.of(8, 0);
        var newBits = done.and(code.last().not()).mux(bytes.get(0), none);
        var oldBits = finishesNone.mux(residue, none);
        when(full.and(beats.ready), () -> residue.assign(newBits.or(oldBits)));

        comment("Take the next code, or step down this one");

        in.ready.assign(beats.ready.and(done));
        when(in.ready, () -> {
                    full.assign(in.valid);
                    code.assign(in.data);
                    done.assign(in.valid.not().or(leavesAtMost(in.data, lanes)));
                })
                .elseWhen(beats.ready, () -> {
                    code.top().assign(code.top().minus(lanes).assume(code.top().type()));
                    done.assign(leavesAtMost(code, 2 * lanes));
                });
        var held = beats.registered();
        out = outputStream(held);
    }

    /** Whether the code has no more than that many finished bytes to give. */
    private static Bool leavesAtMost(ByteAligner.Aligned code, int count) {
        return code.top().below(count).or(code.top().is(count).and(code.padded().not()));
    }

    private static Bits second(Num top, List<Bits> bytes) {
        return top.select(IntStream.range(0, bytes.size())
                .mapToObj(i -> bytes.get(Math.max(0, i - 1)))
                .toList());
    }

    /** The low byte first. */
    private static List<Bits> split(Bits word, int count) {
        var whole = word.extend(Math.max(word.width(), 8 * count));
        return IntStream.range(0, count)
                .mapToObj(i -> whole.slice(8 * i + 7, 8 * i))
                .toList();
    }
}
