package dev.weft.generators.j2k.internal.stripes;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Vec;
import dev.weft.generators.j2k.BurstPort;
import dev.weft.generators.j2k.internal.Places;
import java.util.List;
import java.util.Optional;

/**
 * Keeps the rings behind a {@link BurstPort}. A stripe is complete once its last write is on its way, since the memory
 * keeps reads and writes in order.
 *
 * <pre>
 * write -> gatherer -- words -----+-> memory -- answers -> fetcher -> out
 * read --> fetcher --- requests --+
 * </pre>
 */
final class ExternalStore extends IndexStore {
    record Transfer(Bool write, Bursts.Burst burst, Vec<Num> indices) implements Bundle<Transfer> {}

    private final BurstPort port;

    /** @param underWay the writes that may still come once there is no room */
    ExternalStore(RingLayout layout, int underWay) {
        super(layout, RunFetcher.PENDING_READS);
        var bursts = new Bursts(layout);
        describe("An Avalon-MM master that keeps the rings in " + bursts.bytes() + " bytes, and moves them in bursts.");
        var command = output(BurstPort.Command.type(bursts.wordBits())).named("command");
        var response = input(BurstPort.Response.type(bursts.wordBits())).named("response");
        var base = input(unsigned(32)).named("base");
        port = new BurstPort(command, response, base);

        var gatherer = instance(new RunGatherer(bursts, underWay));
        gatherer.write.assign(write);
        room.assign(gatherer.room);
        var fetcher = instance(new RunFetcher(bursts));
        fetcher.read.assign(read);
        released.assign(fetcher.released);
        out.assign(fetcher.out);

        comment("Reads and writes take turns, a burst at a time");
        var beats = gatherer.out;
        var requests = fetcher.requests;
        var writing = register(false);
        var inBurst = register(false);
        var nothing = beats.data.indices().map(index -> Num.of(0));
        var reads = requests.map(burst -> new Transfer(Bool.of(false), burst, nothing));
        var writes = beats.map(beat -> new Transfer(Bool.of(true), beat.burst(), beat.indices()));
        var chosen = Stream.select(writing.toNum(), List.of(reads, writes));
        var endsWrite = beats.fire().and(beats.data.last());
        inBurst.setWhen(beats.fire()).clearWhen(endsWrite);
        writing.setWhen(beats.valid.and(requests.ready));
        writing.clearWhen(
                endsWrite.and(requests.valid).or(beats.valid.or(inBurst).not()));
        var complete = delayFlag(endsWrite.and(beats.data.completes()));
        completed.assign(complete);

        comment("Both directions pass a register at the port");
        int runBits = Integer.numberOfTrailingZeros(bursts.bytesOfRun());
        var transfers = chosen.map(transfer -> new BurstPort.Command(
                        Places.above(base, runBits)
                                .plus(transfer.burst().run())
                                .modulo(unsigned(32 - runBits))
                                .shiftLeft(runBits),
                        transfer.burst().lastWord().plus(1),
                        transfer.write().not(),
                        transfer.write(),
                        bursts.packed(transfer.indices())))
                .decoupled();
        transfers.takeWhen(response.waitrequest().not());
        command.assign(transfers
                .data
                .with(BurstPort.Command::read, transfers.valid.and(transfers.data.read()))
                .with(BurstPort.Command::write, transfers.valid.and(transfers.data.write())));
        var arrives = register(false);
        arrives.assign(response.readdatavalid());
        fetcher.arrives.assign(arrives);
        fetcher.indices.assign(delay(bursts.unpacked(response.readdata()), 1));
    }

    @Override
    Optional<BurstPort> memory() {
        return Optional.of(port);
    }
}
