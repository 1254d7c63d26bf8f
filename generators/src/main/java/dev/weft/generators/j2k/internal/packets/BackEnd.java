package dev.weft.generators.j2k.internal.packets;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;

import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.dsl.Type;
import dev.weft.generators.huffman.Beat;
import dev.weft.generators.j2k.internal.ht.BeatPacker;
import dev.weft.generators.j2k.internal.ht.QuadSample;
import dev.weft.generators.j2k.internal.ht.SegmentCoder;
import dev.weft.generators.j2k.internal.stripes.Frame;
import dev.weft.generators.j2k.internal.stripes.RingLayout;
import dev.weft.generators.j2k.internal.stripes.Slot;
import dev.weft.models.j2k.internal.ht.FileLayout;
import java.util.List;

/**
 * From code-blocks in the file's order to its bytes.
 *
 * <pre>
 * in -> block coder -> segments -> file writer -> out
 *            | sizes                   ^
 * slots -> roster -> coded ... listed -+
 * </pre>
 *
 * Whoever places it joins {@link #coded} to {@link #listed}, and may leave blocks out on the way.
 */
public final class BackEnd extends Component implements StreamPart<QuadSample, Beat> {
    public final Stream<QuadSample> in;
    public final Stream<Slot> slots;
    public final Stream<Entry> coded;
    public final Stream<Entry> listed;
    public final Stream<Frame> frames;

    /** Which of the files' main headers a frame gets. */
    public final Num variant;

    public final HeaderProgress progress;
    public final Stream<Beat> out;

    /** {@code files} differ from the layout's only by larger steps. */
    public BackEnd(RingLayout layout, List<FileLayout> files, int beatBytes) {
        describe("Codes each code-block, and writes the packets and the markers around them.");
        var index = signed(layout.indexBits());
        in = inputStream(QuadSample.type(index));
        slots = inputStream(Slot.type(layout.levels()));
        frames = inputStream(Frame.type(layout));
        variant = input(range(0, files.size() - 1L));

        int chunkBytes = BeatPacker.chunkBytes(layout.fineBits(), beatBytes);
        var coder = instance(new SegmentCoder(index, layout.capacity(), chunkBytes));
        var roster = instance(new Roster(layout.file(), coder.sizes.type()));
        roster.sizes.assign(coder.sizes);
        coded = outputStream(slots.through(roster));
        int planes = files.stream().mapToInt(FileLayout::mostPlanes).max().orElseThrow();
        listed = inputStream(Type.bundle(Entry.class)
                .with(Entry::zeroPlanes, range(0, planes - 1L))
                .with(Entry::bytes, coded.data.bytes().type()));

        var writer = instance(new FileWriter(files, frames.type(), listed.type(), chunkBytes));
        writer.frames.assign(frames);
        writer.entries.assign(listed);
        writer.variant.assign(variant);
        progress = output(writer.progress);
        out = outputStream(in.through(coder).through(writer).through("packer", new BeatPacker(chunkBytes, beatBytes)));
    }
}
