package dev.weft.generators.j2k.internal.stripes;

import dev.weft.dsl.Bool;

/** Keeps the rings in block RAM, which never waits. */
final class OnChipStore extends IndexStore {
    /** More than the clocks from asking for a word to taking it. */
    private static final int PENDING_READS = 32;

    OnChipStore(RingLayout layout) {
        super(layout, PENDING_READS);
        describe("Keeps the rings in block RAM, and queues the words that are read.");
        var banks = instance(new RamBanks(layout));
        banks.write.assign(new RamBanks.Write(write.enable(), write.address(), write.data()));
        banks.address.assign(read.address());
        room.assign(true);
        completed.assign(write.completes());
        released.assign(read.releases());

        var pipe = pipeline(stream(read.enable(), read.marks()));
        var marks = pipe.at(banks.latency(), read.marks());
        var answers = pipe.toStream(pipe.stage(answer(marks, pipe.sample(marks, pipe.live(banks.word)))));
        var arriving = stream(answers.takeWhen(Bool.of(true)), answers.data);
        out.assign(arriving.queued("answers", PENDING_READS).registered());
    }
}
