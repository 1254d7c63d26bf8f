package dev.weft.constraints.internal.board;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;

/** Shares the line to the host between the core's bytes and the board's own messages. */
final class LinkEncoder extends Component {
    private enum Phase {
        GREET,
        TAG,
        FINGERPRINT,
        IDLE,
        CODE
    }

    final Stream<Bits> in = inputStream(Type.bits(8));
    final Bits tag = input(Type.bits(Link.TAG_BITS));

    /** True for one cycle for each byte that leaves the queue. */
    final Bool consumed = input(Bool.TYPE);

    /** The host is told once. */
    final Bool fault = input(Bool.TYPE);

    final Stream<Bits> out = outputStream(Type.bits(8));

    LinkEncoder(int fingerprint) {
        describe("Greets the host after a reset, then sends it credits, faults and the core's bytes.");
        var phase = stateMachine(Phase.GREET);
        var full = register(false);
        var next = register(Type.bits(8));
        var code = register(Type.bits(8));
        var told = register(false);
        var index = counter(Link.FINGERPRINT_BYTES);
        var fingerprints = Rom.of(Link.FINGERPRINT_BYTES, i -> Link.fingerprintByte(fingerprint, i));

        comment("Credits that are earned and not yet sent");
        var credits = range(0, 2L * Link.QUEUE_BYTES / Link.CREDIT_BYTES - 1);
        var freed = counter(Link.CREDIT_BYTES).stepWhen(consumed);
        var earned = register(credits, 0);
        var sent = register(credits, 0);
        when(consumed.and(freed.last), () -> earned.assign(earned.plus(1).modulo(credits)));

        comment("The next byte for the line");
        var reporting = fault.and(told.not());
        var owing = earned.isNot(sent);
        in.ready.assign(
                full.not().and(phase.is(Phase.IDLE)).and(reporting.or(owing).not()));
        when(out.ready, () -> full.assign(false));
        when(full.not(), () -> {
            full.assign(true);
            next.assign(constantByte(Link.ESCAPE));
            phase.in(Phase.GREET, () -> phase.goTo(Phase.TAG));
            phase.in(Phase.TAG, () -> {
                next.assign(tag.extend(8).or(constantByte(Link.RESTART)));
                phase.goTo(Phase.FINGERPRINT);
            });
            phase.in(Phase.FINGERPRINT, () -> {
                next.assign(fingerprints.at(index.value).bits().extend(8));
                index.step();
                when(index.last, () -> phase.goTo(Phase.IDLE));
            });
            phase.in(
                    Phase.IDLE,
                    () -> when(reporting, () -> {
                                told.assign(true);
                                code.assign(constantByte(Link.FAULT));
                                phase.goTo(Phase.CODE);
                            })
                            .elseWhen(owing, () -> {
                                sent.assign(sent.plus(1).modulo(credits));
                                code.assign(constantByte(Link.CREDIT));
                                phase.goTo(Phase.CODE);
                            })
                            .otherwise(() -> {
                                full.assign(in.valid);
                                next.assign(in.data);
                                code.assign(constantByte(Link.LITERAL));
                                when(in.valid.and(in.data.is(Link.ESCAPE)), () -> phase.goTo(Phase.CODE));
                            }));
            phase.in(Phase.CODE, () -> {
                next.assign(code);
                phase.goTo(Phase.IDLE);
            });
        });
        out.valid.assign(full);
        out.data.assign(next);
    }

    private static Bits constantByte(int value) {
        return Bits.of(8, value);
    }
}
