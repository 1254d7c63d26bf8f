package dev.weft.generators.j2k.internal.packets;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Data;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.dsl.Type;
import dev.weft.dsl.Vec;
import dev.weft.dsl.parts.Chunk;
import dev.weft.dsl.parts.Fifo;
import dev.weft.generators.j2k.internal.ht.BitStuffer;
import dev.weft.generators.j2k.internal.ht.LaneByte;
import dev.weft.generators.j2k.internal.stripes.Frame;
import dev.weft.models.j2k.internal.Markers;
import dev.weft.models.j2k.internal.ht.FileLayout;
import java.util.List;
import java.util.stream.IntStream;

/** Joins the main header, each packet's header and segments, and the final marker into a codestream. */
public final class FileWriter extends Component implements StreamPart<Chunk<Bits>, Chunk<Bits>> {
    private enum Part {
        MAIN_HEADER,
        PACKET_HEADER,
        SEGMENTS,
        EOC
    }

    /** For slots, header bytes and verdicts, so that the next header is spelt out while a packet leaves. */
    private static final int AHEAD = 16;

    /** The segments. */
    public final Stream<Chunk<Bits>> in;

    public final Stream<Entry> entries;
    public final Stream<Frame> frames;

    /** Which of the files' main headers a frame gets. It must hold while the frame is on offer. */
    public final Num variant;

    public final HeaderProgress progress;
    public final Stream<Chunk<Bits>> out;

    public FileWriter(List<FileLayout> files, Type<Frame> frame, Type<Entry> entry, int chunkBytes) {
        describe("Writes the codestream: its header, a packet for each precinct, and EOC.");
        in = inputStream(Chunk.type(Type.bits(8), chunkBytes));
        entries = inputStream(entry);
        frames = inputStream(frame);
        variant = input(range(0, files.size() - 1L));

        var mainHeader = instance(new MainHeader(files, frame));
        mainHeader.variant.assign(variant);
        var main = frames.through(mainHeader).registered();
        var headers = instance(new PacketHeaders(entry));
        var verdicts = ahead(headers.verdicts);
        var spelt = entries.through(headers)
                .decoupled()
                .through(new BitStuffer())
                .map((LaneByte each) -> new HeaderByte(each.value(), each.used().bit(7), each.last()));
        progress = output(new HeaderProgress(
                spelt.fire().and(spelt.data.counts()), spelt.fire().and(spelt.data.last())));
        var packetHeaders = ahead(spelt);

        comment("Take from each source in its turn");
        var part = stateMachine(Part.MAIN_HEADER);
        var verdict = verdicts.data;
        var valid = wire(false);
        var chunk = wire(in.type(), single(packetHeaders.data.value(), chunkBytes));
        var chunks = stream(valid, chunk);
        out = outputStream(chunks.decoupled());
        var mainTaken = main.takeWhen(part.is(Part.MAIN_HEADER).and(chunks.ready));
        var headerTaken = packetHeaders.takeWhen(part.is(Part.PACKET_HEADER).and(chunks.ready));
        var inBlock = part.is(Part.SEGMENTS).and(verdicts.valid).and(chunks.ready);
        in.takeWhen(inBlock.and(verdict.coded()));
        var blockDone = verdicts.takeWhen(inBlock.and(verdict.coded().not().or(in.valid.and(in.data.last()))));

        part.in(Part.MAIN_HEADER, () -> {
            valid.assign(main.valid);
            chunk.assign(single(main.data.value(), chunkBytes));
            when(mainTaken.and(main.data.last()), () -> part.goTo(Part.PACKET_HEADER));
        });
        part.in(Part.PACKET_HEADER, () -> {
            valid.assign(packetHeaders.valid.and(packetHeaders.data.counts()));
            when(headerTaken.and(packetHeaders.data.last()), () -> part.goTo(Part.SEGMENTS));
        });
        part.in(Part.SEGMENTS, () -> {
            valid.assign(verdicts.valid.and(verdict.included()).and(in.valid));
            chunk.assign(new Chunk<>(in.data.data(), in.data.empty(), Bool.of(false)));
            when(blockDone.and(verdict.endsFrame()), () -> part.goTo(Part.EOC))
                    .elseWhen(blockDone.and(verdict.endsPacket()), () -> part.goTo(Part.PACKET_HEADER));
        });
        part.in(Part.EOC, () -> {
            valid.assign(true);
            chunk.assign(chunk(List.of(Bits.of(8, 0xFF), Bits.of(8, Markers.EOC & 0xFF)), chunkBytes, true));
            when(chunks.ready, () -> part.goTo(Part.MAIN_HEADER));
        });
    }

    /** A queue for words that run ahead of the bytes. */
    public static <T extends Data<T>> Stream<T> ahead(Stream<T> words) {
        return words.through(new Fifo<>(words.type(), AHEAD, Fifo.Storage.LUTS)).registered();
    }

    private static Chunk<Bits> single(Bits value, int chunkBytes) {
        return chunk(List.of(value), chunkBytes, false);
    }

    private static Chunk<Bits> chunk(List<Bits> bytes, int chunkBytes, boolean last) {
        var padded = IntStream.range(0, chunkBytes).mapToObj(i -> i < bytes.size() ? bytes.get(i) : Bits.of(8, 0));
        return new Chunk<>(Vec.of(padded.toList()), Num.of((long) chunkBytes - bytes.size()), Bool.of(last));
    }
}
