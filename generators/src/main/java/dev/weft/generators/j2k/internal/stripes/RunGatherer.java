package dev.weft.generators.j2k.internal.stripes;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Ram;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Vec;
import dev.weft.dsl.parts.Fifo;
import dev.weft.generators.j2k.BurstPort;
import dev.weft.generators.j2k.internal.Places;
import java.util.ArrayList;
import java.util.List;

/**
 * Gathers writes into runs, and gives each run's words without a gap. The subbands' rows come mixed, so each track fills
 * a page of its own. Pages are shared, so that whichever level is busy has them all while the memory waits.
 */
final class RunGatherer extends Component {
    /** @param completes whether it is the last run of a stripe */
    record Filled(Bursts.Burst burst, Num page, Bool completes) implements Bundle<Filled> {}

    /** @param last with a burst's last word */
    record Beat(Bursts.Burst burst, Vec<Num> indices, Bool last, Bool completes) implements Bundle<Beat> {}

    /** The pages that can wait to be sent, at least. */
    private static final int WAITING = 6;

    /** The clocks from taking a page until {@link #room} tells of it. */
    private static final int NOTICE = 3;

    final IndexStore.Write write;
    final Bool room;
    final Stream<Beat> out;

    /** @param underWay the writes that may still come once there is no room */
    RunGatherer(Bursts bursts, int underWay) {
        var layout = bursts.layout();
        int reserve = underWay + NOTICE;
        int pages = Integer.highestOneBit(2 * (layout.tracks() + reserve + WAITING) - 1);
        describe("Gathers each row's indices in one of " + pages + " pages, and sends a full page as a burst.");
        write = input(IndexStore.Write.type(layout));

        comment("A run's first index takes a free page. At first every page is freed in turn");
        var numbers = counter(pages);
        var fresh = register(true);
        var unused = stream(fresh, numbers.value);
        fresh.clearWhen(numbers.stepWhen(unused.fire()).wraps());
        var sent = stream(wire(Bool.TYPE), wire(unused.type()));
        var free = instance("free", new Fifo<>(unused.type(), pages));
        free.in.assign(sent.merge(unused));
        var enough = delayFlag(free.level.above(reserve));
        room = output(enough);

        var pipe = pipeline(stream(write.enable(), write));
        var inRun = write.address().modulo(Bursts.RUN);
        var begins = pipe.stage(inRun.is(0));
        var ends = pipe.stage(inRun.is(Bursts.RUN - 1L).or(write.endsRow()));
        var next = free.out.registered();
        var taken = next.takeWhen(pipe.live(pipe.fire(begins).and(begins)));
        var open = ram(unused.type(), layout.tracks());
        var track = pipe.live(pipe.at(begins, write.track()));
        open.write(taken, track, next.data);
        var page = pipe.stage(begins.mux(pipe.sample(begins, next.data), pipe.sample(begins, open.readAsync(track))));

        comment("An index also fills the lanes after its own, so that a row's last word is whole");
        var burst = new Bursts.Burst(Places.above(write.address(), Bursts.RUN_BITS), Bursts.word(write.address()));
        var placed = pipe.toStream(new Filled(burst, page, write.completes()));
        var writing = placed.takeWhen(Bool.of(true));
        var lane = pipe.aligned(write.address()).modulo(Bursts.LANES);
        var index = pipe.aligned(write.data());
        List<Ram<Num>> lanes = new ArrayList<>();
        for (int i = 0; i < Bursts.LANES; i++) {
            var words =
                    ram(index.type(), pages * BurstPort.LONGEST).inBlockRam().named("lane_" + i);
            words.write(
                    writing.and(lane.atMost(i)),
                    address(placed.data.page(), placed.data.burst().lastWord()),
                    index);
            lanes.add(words);
        }
        var filled = stream(writing.and(pipe.aligned(ends)), placed.data)
                .queued("filled", pages)
                .registered();

        comment("Read out each filled page, and free it");
        var word = counterTo(filled.data.burst().lastWord());
        var words = filled.repeatUntil(word.last);
        word.stepWhen(words.fire());
        sent.valid.assign(filled.fire());
        sent.data.assign(filled.data.page());
        var reading = pipeline(words);
        var address = address(filled.data.page(), reading.sample(word.value));
        var indices =
                Vec.of(lanes.stream().map(each -> reading.read(each, address)).toList());
        out = outputStream(reading.toStream(new Beat(
                filled.data.burst(), reading.stage(indices), reading.sample(word.last), filled.data.completes())));
    }

    private static Num address(Num page, Num word) {
        return Bits.concat(page, word).toUnsigned();
    }
}
