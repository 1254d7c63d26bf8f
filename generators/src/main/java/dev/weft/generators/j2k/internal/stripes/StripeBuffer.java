package dev.weft.generators.j2k.internal.stripes;

import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.dsl.Type;
import dev.weft.generators.j2k.BurstPort;
import dev.weft.generators.j2k.Coefficient;
import dev.weft.generators.j2k.internal.ht.QuadSample;
import java.util.Optional;

/**
 * Takes the wavelet's indices as they come, and gives out code-blocks in the file's order. It takes an index whether
 * its ring has room or not, so a {@link RowGate} must stand before the wavelet.
 */
public final class StripeBuffer extends Component implements StreamPart<Coefficient, QuadSample> {
    public final Stream<Coefficient> in;
    public final Stream<QuadSample> out;

    /** Each frame, from before its first index. It is taken once that has come, and the frame before has been listed. */
    public final Stream<Frame> frames;

    /** The same frames, for their headers. */
    public final Stream<Frame> current;

    /** A word for each code-block, ahead of its indices. */
    public final Stream<Slot> slots;

    /** For the gate: whether the oldest stripe has just been read. */
    public final Bool released;

    /** Present with external storage. */
    public final Optional<BurstPort> memory;

    public StripeBuffer(RingLayout layout, Type<Coefficient> indices) {
        describe("Keeps indices in a ring of rows for each subband, until their stripe's turn in the file.");
        in = inputStream(indices);
        frames = inputStream(Frame.type(layout));
        var writer = instance(new RingWriter(layout));
        IndexStore store =
                instance(layout.isExternal() ? new ExternalStore(layout, writer.latency) : new OnChipStore(layout));
        writer.valid.assign(in.takeWhen(store.room));
        writer.index.assign(in.data.with(in.data.data().modulo(signed(layout.indexBits()))));
        var lastColumn = frames.data.width().minus(1).modulo(layout.file().stripeRows());
        writer.endsOdd.assign(delay(lastColumn.bit(layout.levels() - 1), 1));
        store.write.assign(writer.write);

        comment("Hold a frame until its blocks are listed and its header is written");
        var begun = register(false).clearWhen(frames.fire()).setWhen(in.fire().and(in.data.startofpacket()));
        var frame = register(frames.type());
        var held = register(false);
        when(frames.takeWhen(begun.andNot(held)), () -> frame.assign(frames.data));
        var holding = stream(held, frame);
        held.setWhen(frames.fire()).clearWhen(holding.fire());
        var ways = holding.fork(2);
        current = outputStream(ways.get(0));

        var blocks = ways.get(1).through(new BlockOrder(layout)).fork(2);
        slots = outputStream(blocks.get(0).map(BlockOrder.Block::slot));
        var reader = instance(new RingReader(layout, blocks.get(1).type(), store.pendingReads));
        reader.blocks.assign(blocks.get(1));
        reader.completes.assign(store.completed);
        reader.answered.assign(store.out.fire());
        store.read.assign(reader.read);
        released = output(store.released);
        out = outputStream(store.out);
        memory = store.memory()
                .map(inner -> inner.exportedAs(
                        output(inner.command().type()), input(inner.response().type()), input(unsigned(32))));
    }
}
