package dev.weft.generators.j2k.internal.buffer;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Ram;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.generators.j2k.BufferOptions;
import dev.weft.generators.j2k.internal.Places;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Keeps count of each subband's full bands. It holds back an index that has no room, and chooses the block to read next.
 *
 * <p>The next frame may begin to fill while one drains, but may finish no band, so that their blocks never mix.
 */
public final class Scheduler extends Component {
    /** A block to read. Its last column and row count from its own corner. */
    public record Job(Num subband, Bool slot, Num component, Num x, Num y, Num lastX, Num lastY, Bool endsFrame)
            implements Bundle<Job> {
        static Type<Job> type(Layout layout) {
            var side = unsigned(layout.sideBits());
            return Type.bundle(
                    Job.class,
                    layout.subband(),
                    Bool.TYPE,
                    layout.component(),
                    layout.inBlocks(layout.x()),
                    layout.inBlocks(layout.y()),
                    side,
                    side,
                    Bool.TYPE);
        }
    }

    /** The place in its subband of a band's last index, which tells all of the band's shape. */
    record Corner(Num x, Num y) implements Bundle<Corner> {}

    /** The next block of a band. */
    record Progress(Num x, Num component) implements Bundle<Progress> {}

    private enum Phase {
        CHOOSE,
        LOOK_UP,
        SERVE
    }

    public final Stream<Sorter.Sorted> in;
    public final Stream<Store.Write> writes;

    /** A block's word is taken when its last read starts, from which moment its room may be written again. */
    public final Stream<Job> blocks;

    private final Layout layout;

    /** For each subband: its full bands, the slot that fills, and whether reading of the older band has begun. */
    private final List<Num> full = new ArrayList<>();

    private final List<Bool> filling = new ArrayList<>();
    private final List<Bool> begun = new ArrayList<>();

    /** By subband: whether its newest band is passed over for now. */
    private final Map<Integer, Bool> yielding = new LinkedHashMap<>();

    private final Num serving;
    private final Bool closing = register(false).commented("a frame has ended, and its bands are not all read");
    private final Num fullInAll;
    private final Ram<Corner> corners;

    public Scheduler(Layout layout) {
        describe("Counts each subband's full bands, holds back an index that has no room, and chooses the next block.");
        this.layout = layout;
        in = inputStream(Sorter.Sorted.type(layout));
        writes = outputStream(Store.Write.type(layout));
        blocks = outputStream(Job.type(layout));
        for (var subband : layout.subbands()) {
            String name = subband.toString().toLowerCase(Locale.ROOT);
            full.add(register(range(0, Layout.SLOTS), 0).named(name + "_full"));
            filling.add(register(false).named(name + "_slot"));
            begun.add(register(false).named(name + "_begun"));
        }
        serving = register(layout.subband());
        fullInAll = register(range(0, (long) Layout.SLOTS * full.size()), 0);
        corners = ram(Type.bundle(Corner.class, layout.x(), layout.y()), Layout.SLOTS * full.size());
        if (layout.options().priority() == BufferOptions.Priority.LOWEST) {
            yielding.put(full.size() - 3, register(false).named("hl1_yields"));
            yielding.put(full.size() - 2, register(false).named("lh1_yields"));
        }
        var filled = admit();
        var endsBand = serve();
        keepCount(filled, endsBand);
        if (!yielding.isEmpty()) {
            yieldToLastSubband(filled, endsBand);
        }
    }

    /** Gives whether a band becomes full. */
    private Bool admit() {
        comment("Let an index in if its subband has room");
        var next = in.data;
        var noRoom =
                next.subband().select(full.stream().map(count -> count.bit(1)).toList());
        var open = noRoom.or(closing.and(next.endsBand())).not();
        var slot = next.subband().select(filling);
        writes.valid.assign(in.valid.and(open));
        writes.data.assign(new Store.Write(
                new Cell(
                        next.subband(),
                        slot,
                        next.component(),
                        next.x(),
                        next.y().modulo(layout.blockSize())),
                next.data()));
        in.ready.assign(writes.ready.and(open));
        var filled = in.fire().and(next.endsBand());
        corners.write(filled, band(next.subband(), slot), new Corner(next.x(), next.y()));
        return filled;
    }

    /** Gives whether the block on offer is its band's last. */
    private Bool serve() {
        comment("Choose a subband, look up its next block, and offer that until it has been read");
        var phase = stateMachine(Phase.CHOOSE);
        var lookingUp = phase.is(Phase.LOOK_UP);
        var slot = register(Bool.TYPE);
        var resumed = register(Bool.TYPE);
        var oldest = serving.select(IntStream.range(0, full.size())
                .mapToObj(i -> filling.get(i).xor(full.get(i).bit(0)))
                .toList());
        phase.in(Phase.CHOOSE, () -> {
            serving.assign(mostUrgent());
            when(fullInAll.isNot(0), () -> phase.goTo(Phase.LOOK_UP));
        });
        phase.in(Phase.LOOK_UP, () -> {
            slot.assign(oldest);
            resumed.assign(serving.select(begun));
            phase.goTo(Phase.SERVE);
        });
        phase.in(Phase.SERVE, () -> when(blocks.ready, () -> phase.goTo(Phase.CHOOSE)));

        var bookmarks = ram(Type.bundle(Progress.class, blocks.data.x().type(), layout.component()), full.size());
        var corner = corners.read(lookingUp, band(serving, oldest));
        var block = resumed.mux(bookmarks.read(lookingUp, serving), new Progress(Num.of(0), Num.of(0)));
        var atEdge = block.x().is(Places.above(corner.x(), layout.sideBits()));
        var lastComponent = block.component().is(layout.components() - 1L);
        var endsBand = atEdge.and(lastComponent);
        var following = new Progress(
                block.x()
                        .plus(lastComponent.toNum())
                        .modulo(block.x().type().rawMax().longValueExact() + 1),
                block.component().plus(1).modulo(layout.components()));
        bookmarks.write(blocks.fire(), serving, following);

        int side = layout.blockSize();
        blocks.valid.assign(phase.is(Phase.SERVE));
        blocks.data.assign(new Job(
                serving,
                slot,
                block.component(),
                block.x(),
                Places.above(corner.y(), layout.sideBits()),
                atEdge.mux(corner.x().modulo(side), Num.of(side - 1L)),
                corner.y().modulo(side),
                closing.and(endsBand).and(fullInAll.is(1))));
        return endsBand;
    }

    private Num mostUrgent() {
        boolean lowestFirst = layout.options().priority() != BufferOptions.Priority.FINEST;
        Num chosen = Num.of(0);
        for (int rank = full.size() - 1; rank >= 0; rank--) {
            int subband = lowestFirst ? rank : full.size() - 1 - rank;
            var bands = full.get(subband);
            var waiting = bands.bit(1)
                    .or(bands.bit(0)
                            .and(yielding.getOrDefault(subband, Bool.of(false)).not()));
            chosen = waiting.mux(Num.of(subband), chosen);
        }
        return chosen;
    }

    /** See {@link BufferOptions.Priority#LOWEST}. Without this, HH1 starves while the input waits for it. */
    private void yieldToLastSubband(Bool filled, Bool endsBand) {
        comment("Once reading has reached LH1, new bands of HL1 and LH1 wait for HH1's older one");
        int last = full.size() - 1;
        var released = full.get(last).is(0).or(blocks.fire().and(endsBand).and(serving.is(last)));
        var nearEnd = register(false).commented("LH1 or HH1 has been read from since HH1 last gave up a band");
        nearEnd.assign(nearEnd.or(blocks.valid.and(serving.atLeast(last - 1L))).and(released.not()));
        yielding.forEach((subband, yields) -> {
            var fills = filled.and(in.data.subband().is(subband));
            yields.assign(yields.or(fills.and(nearEnd)).and(released.not()));
        });
    }

    private void keepCount(Bool filled, Bool endsBand) {
        comment("Count the bands that fill and those that empty");
        var emptied = blocks.fire().and(endsBand);
        for (int i = 0; i < full.size(); i++) {
            var fillsHere = filled.and(in.data.subband().is(i));
            var readHere = blocks.fire().and(serving.is(i));
            var slot = filling.get(i);
            var partlyRead = begun.get(i);
            count(full.get(i), fillsHere, readHere.and(endsBand));
            when(fillsHere, () -> slot.assign(slot.not()));
            when(readHere, () -> partlyRead.assign(endsBand.not()));
        }
        count(fullInAll, filled, emptied);
        when(filled.and(in.data.endsFrame()), () -> closing.assign(true))
                .elseWhen(blocks.fire().and(blocks.data.endsFrame()), () -> closing.assign(false));
    }

    private void count(Num total, Bool up, Bool down) {
        when(
                up.xor(down),
                () -> total.assign(total.plus(down.mux(Num.of(-1), Num.of(1))).assume(total.type())));
    }

    private static Num band(Num subband, Bool slot) {
        return subband.shiftLeft(1).plus(slot.toNum());
    }
}
