package dev.weft.generators.j2k.internal.stripes;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.dsl.Vec;
import dev.weft.generators.j2k.BurstPort;
import dev.weft.generators.j2k.internal.Places;
import dev.weft.generators.j2k.internal.ht.QuadSample;

/**
 * Turns reads into bursts. The first read of a run asks for all that its block has of it, and every read then waits in
 * a queue until its word has come. The length of that queue is the latency that costs no time.
 */
final class RunFetcher extends Component {
    /** @param slot where its word will lie among the answers */
    record Waiting(Bool wanted, Num slot, Num lane, QuadSample marks, Bool releases) implements Bundle<Waiting> {}

    /** With the releases among them, these fill one block RAM. */
    static final int PENDING_READS = 496;

    private static final int WAITING = 512;

    /** Over twice the words that are asked for and not yet used, so that a difference tells which of two is older. */
    private static final int SLOTS = 512;

    final IndexStore.Read read;
    final Stream<Bursts.Burst> requests;

    /** Whether the next word of a burst comes. */
    final Bool arrives = input(Bool.TYPE);

    final Vec<Num> indices;
    final Stream<QuadSample> out;
    final Bool released;

    RunFetcher(Bursts bursts) {
        describe("Fetches each run in a burst, up to " + PENDING_READS + " indices before it is needed.");
        read = input(IndexStore.Read.type(bursts.layout()));
        indices = input(bursts.indices());
        var slots = range(0, SLOTS - 1L);

        comment("A run's first read gives it the next slots. Each of the two rows has a run");
        var pipe = pipeline(stream(read.enable().or(read.releases()), read));
        var begins =
                pipe.stage(read.enable().and(read.column().modulo(Bursts.RUN).is(0)));
        var lastRun = Places.above(read.column(), Bursts.RUN_BITS).is(Places.above(read.lastColumn(), Bursts.RUN_BITS));
        var lastWord = pipe.stage(lastRun.mux(Bursts.word(read.lastColumn()), Num.of(BurstPort.LONGEST - 1L)));
        var run = pipe.at(begins, Places.above(read.address(), Bursts.RUN_BITS));
        var asking = pipe.live(pipe.fire(begins).and(begins));
        requests = outputStream(stream(asking, pipe.live(new Bursts.Burst(run, lastWord)))
                .queued("requests", WAITING / Bursts.LANES)
                .registered());
        var nextSlot = register(slots, 0);
        var firstSlots = register(Type.vec(slots, 2));
        var row = pipe.at(begins, read.lower()).toNum();
        when(asking, () -> {
            firstSlots.assignAt(pipe.live(row), nextSlot);
            nextSlot.assign(nextSlot.plus(pipe.live(lastWord)).plus(1).modulo(SLOTS));
        });
        var itsRow = pipe.stage(row);
        var slot = pipe.stage(pipe.sample(itsRow, firstSlots)
                .at(itsRow)
                .plus(Bursts.word(read.column()))
                .modulo(SLOTS));
        var placed = pipe.toStream(
                new Waiting(read.enable(), slot, read.column().modulo(Bursts.LANES), read.marks(), read.releases()));
        var waiting = stream(placed.takeWhen(Bool.of(true)), placed.data)
                .queued("waiting", WAITING)
                .decoupled();

        comment("Answers fill the slots in order");
        var answers = ram(bursts.indices(), SLOTS).inBlockRam();
        var arrived = counter(SLOTS).stepWhen(arrives).value;
        answers.write(arrives, arrived, indices);
        var early =
                waiting.data.slot().minus(arrived).modulo(signed(slots.width())).atLeast(0);
        var due = waiting.haltWhen(waiting.data.wanted().and(early)).decoupled();
        var releasing = delayFlag(due.fire().and(due.data.releases()));
        released = output(releasing);

        var reading = pipeline(due.filter(due.data.wanted()));
        var word = reading.stage(reading.read(answers, due.data.slot()));
        var index = word.at(reading.at(word, due.data.lane()));
        out = outputStream(reading.toStream(reading.stage(IndexStore.answer(due.data.marks(), index)))
                .decoupled());
    }
}
