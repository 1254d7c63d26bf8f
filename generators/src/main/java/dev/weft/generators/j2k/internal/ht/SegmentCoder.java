package dev.weft.generators.j2k.internal.ht;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Data;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.dsl.Vec;
import dev.weft.dsl.parts.Chunk;
import dev.weft.dsl.parts.Fifo;
import dev.weft.models.j2k.ht.CleanupPass;
import java.util.ArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The cleanup pass, at a sample in each clock. Its model is {@link CleanupPass}.
 *
 * <pre>
 *                  +-> MagSgn packer -> queue ---------------+
 * in -> analyser --+-> VLC packer ----> stacks -+- suffix ---+-> out
 *                  +-> MEL coder -----> queue --+
 * </pre>
 */
public final class SegmentCoder extends Component implements StreamPart<QuadSample, Chunk<Bits>> {
    /** What a shift-register LUT holds. */
    private static final int BACKLOG = 16;

    /** A word of MagSgn as it is kept. */
    record Kept(Bits data, Num ending) implements Bundle<Kept> {}

    /** What MagSgn adds to a segment's size. */
    record Prefix(Num words, Num ending, Bool blank) implements Bundle<Prefix> {}

    public final Stream<QuadSample> in;

    /** Each block's segment. Any chunk may be partly empty. */
    public final Stream<Chunk<Bits>> out;

    /** A word for each block once it is coded, whether its bytes have begun to leave or not. */
    public final Stream<SegmentSize> sizes;

    private final int wordBytes;

    /** @param wordBytes 2 or 4 */
    public SegmentCoder(NumType index, Capacity capacity, int wordBytes) {
        describe("The HT cleanup pass: a code-block's indices in, its segment out.");
        this.wordBytes = wordBytes;
        in = inputStream(QuadSample.type(index));

        comment("The analyser moves when all three streams have room, and between blocks even with no sample");
        var analyser = instance(new QuadAnalyser(index));
        var between = register(true);
        when(in.fire(), () -> between.assign(in.data.last()));
        var advance = wire(Bool.TYPE);
        var magSgn = stream(analyser.magSgn.valid().and(advance), analyser.magSgn.data());
        var vlc = stream(analyser.vlc.valid().and(advance), analyser.vlc.data());
        var mel = stream(analyser.mel.valid().and(advance), analyser.mel.data());
        in.takeWhen(magSgn.ready.and(vlc.ready).and(mel.ready));
        advance.assign(in.ready.and(in.valid.or(between)));
        analyser.enable.assign(advance);
        analyser.present.assign(in.valid);
        analyser.sample.assign(in.data);

        comment("Pack each stream");
        var suffixes = instance(new SuffixStore(capacity));
        suffixes.vlc.assign(
                backlog("vlc_codes", vlc).through(new VlcPacker(vlc.type())).decoupled());
        suffixes.mel.assign(mel.decoupled()
                .through(new Fifo<>(Token.TYPE, 8, Fifo.Storage.LUTS))
                .registered()
                .through(new MelCoder())
                .decoupled()
                .through(new BitStuffer()));
        var packed = backlog("mag_sgn_codes", magSgn)
                .through(new MagSgnPacker(magSgn.type(), wordBytes))
                .registered();

        comment("Count MagSgn's words as they enter their queue, and add the suffix");
        int longest = capacity.longestPrefix(index.width());
        var ends = packed.data.ending().isNot(0);
        var words = register(range(0, longest / wordBytes), 0);
        var pending = register(false).commented("the prefix's size is yet to be taken");
        var entering = packed.haltWhen(ends.and(pending));
        var ended = entering.fire().and(ends);
        when(ended, () -> words.assign(0)).elseWhen(entering.fire(), words::increment);
        var prefixes =
                stream(pending, delay(new Prefix(words, packed.data.ending(), packed.data.blank()), 1, pending.not()));
        pending.clearWhen(prefixes.ready).setWhen(ended);
        sizes = outputStream(
                perBlock(prefixes.join(suffixes.lengths, this::size).registered(), capacity));

        var kept = entering.map(word -> new Kept(word.data(), word.ending()));
        out = outputStream(segments(
                        kept.through("mag_sgn_words", new DeepQueue<>(kept.type(), capacity.magSgnWords(wordBytes))),
                        suffixes.out)
                .decoupled());
    }

    /** A packer rests at a block's end and for a stuffed bit, and catches up where the analyser has no code for it. */
    private static Stream<Code> backlog(String name, Stream<Code> codes) {
        return codes.queued(name, BACKLOG).registered();
    }

    /** A queue for a word of each block that may be held, and of the small blocks that may follow those. */
    static <T extends Data<T>> Stream<T> perBlock(Stream<T> words, Capacity capacity) {
        return words.through(new Fifo<>(words.type(), 5 * capacity.blocks(), Fifo.Storage.LUTS))
                .registered();
    }

    private SegmentSize size(Prefix prefix, Num suffix) {
        var spare = Tables.of(prefix.ending(), ending -> Math.max(0, ending - 1));
        var whole = prefix.words().shiftLeft(Integer.numberOfTrailingZeros(wordBytes));
        return new SegmentSize(whole.plus(spare).plus(suffix), prefix.blank());
    }

    private Stream<Chunk<Bits>> segments(Stream<Kept> prefixes, Stream<SuffixStore.SuffixByte> suffixes) {
        comment("A segment is its prefix and then its suffix");
        var inSuffix = register(false);
        var word = prefixes.data;
        var bytes = IntStream.range(0, wordBytes)
                .mapToObj(i -> word.data().slice(8 * i + 7, 8 * i))
                .map(each -> inSuffix.mux(Bits.of(8, 0), each))
                .collect(Collectors.toCollection(ArrayList::new));
        bytes.set(0, inSuffix.mux(suffixes.data.value(), word.data().slice(7, 0)));
        var empty = Tables.of(word.ending(), ending -> ending < 2 ? 0 : wordBytes + 1 - ending);
        var chunks = stream(
                inSuffix.mux(suffixes.valid, prefixes.valid.and(word.ending().isNot(1))),
                new Chunk<>(
                        Vec.of(bytes),
                        inSuffix.mux(Num.of(wordBytes - 1L), empty),
                        inSuffix.and(suffixes.data.last())));
        inSuffix.setWhen(prefixes.takeWhen(chunks.ready.andNot(inSuffix))
                .and(word.ending().isNot(0)));
        inSuffix.clearWhen(suffixes.takeWhen(chunks.ready.and(inSuffix)).and(suffixes.data.last()));
        return chunks;
    }
}
