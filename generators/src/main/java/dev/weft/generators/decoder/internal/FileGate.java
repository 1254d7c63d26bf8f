package dev.weft.generators.decoder.internal;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Stream;
import dev.weft.dsl.parts.RegisterSlice;
import dev.weft.generators.huffman.Beat;

/** Lets one file in at a time, into a decoder that has forgotten the one before. */
public final class FileGate extends Component {
    private enum Phase {
        IDLE,
        STARTING,
        DECODING,
        SKIPPING
    }

    public final Stream<Beat> in = inputStream(Beat.type(1));
    public final Feed file = output(Feed.TYPE);
    public final Bool take = input(Bool.TYPE).commented("takes the byte at this edge");

    public final Bool finished = input(Bool.TYPE).commented("the file's last word leaves the decoder");

    public final Bool restart = output(Bool.TYPE).commented("the decoder's reset");

    public FileGate() {
        describe("Lets one file in at a time. It restarts the decoder before each, and drops what the decoder leaves.");
        describe("The restart waits for the next file, so that the size and the error stay on show until then.");
        var head = instance(new RegisterSlice<>(Beat.type(1)));
        head.in.assign(in);

        var phase = stateMachine(Phase.IDLE);
        var ended = register(false);
        var waiting = head.out.valid.and(ended.not());
        when(head.out.fire(), () -> ended.assign(head.out.data.last()));
        phase.in(Phase.IDLE, () -> when(head.out.valid, () -> phase.goTo(Phase.STARTING)));
        phase.in(Phase.STARTING, () -> {
            ended.assign(false);
            phase.goTo(Phase.DECODING);
        });
        phase.in(Phase.DECODING, () -> when(finished, () -> phase.goTo(Phase.SKIPPING)));
        phase.in(Phase.SKIPPING, () -> when(ended, () -> phase.goTo(Phase.IDLE)));

        head.out.ready.assign(take.or(phase.is(Phase.SKIPPING).and(ended.not())));
        file.assign(new Feed(head.out.data.data(), waiting.and(phase.is(Phase.DECODING)), ended));
        restart.assign(phase.is(Phase.STARTING).or(domain().reset()));
    }
}
