package dev.weft.generators.decoder.internal;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.EnumSignal;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.generators.decoder.Pixel;
import dev.weft.models.decoder.DecodeError;

/**
 * Ends every file with exactly one word that has {@code last}, and shows the file's error code with it. That word is
 * the picture's last pixel or, if the picture is not whole, a word of zeros after the last sound tile.
 */
public final class Verdict extends Component {
    private enum Phase {
        PASSING,
        CLEARING,
        CLOSING,
        DONE
    }

    public final Stream<Pixel> in = inputStream(Pixel.TYPE);
    public final Stream<Pixel> out = outputStream(Pixel.TYPE);

    public final EnumSignal<DecodeError> found =
            input(Errors.TYPE).commented("a fault in this clock; the first one counts");

    public final Bool parsed = input(Bool.TYPE).commented("the parser has reached the end marker");

    public final Bool tileDecoded = input(Bool.TYPE).commented("a sound tile has left the entropy decoder");
    public final Bool tileShown = input(Bool.TYPE).commented("a tile's last pixel has left");

    public final Bool failed = output(Bool.TYPE);

    public final Bool clear;

    public final EnumSignal<DecodeError> error = output(Errors.TYPE);

    /** @param mostTiles between the entropy decoder and the output */
    public Verdict(int mostTiles) {
        describe("Holds the last pixel back until the file is known to be sound. After a fault it lets the sound"
                + " tiles out, and ends the file with a word of zeros.");
        var phase = stateMachine(Phase.PASSING);
        var fault = register(Errors.TYPE, Errors.NONE);
        var cleared = register(false);
        var faulty = fault.isNot(DecodeError.NONE);
        when(faulty.or(parsed).not(), () -> fault.assign(found));

        var soundTiles = register(range(0, mostTiles), 0).commented("decoded, and not yet shown");
        var change = tileShown.mux(Num.of(-1), Num.of(1));
        when(
                tileDecoded.xor(tileShown),
                () -> soundTiles.assign(soundTiles.plus(change).assume(soundTiles.type())));
        var drained = soundTiles.is(0);

        var closing = phase.is(Phase.CLOSING);
        var mayPass = phase.is(Phase.PASSING)
                .and(drained.not())
                .and(in.data.last().not().or(parsed).or(faulty));
        var last = in.data.last().or(closing);
        in.ready.assign(out.ready.and(mayPass).or(cleared));
        out.valid.assign(in.valid.and(mayPass).or(closing));
        out.data.assign(new Pixel(closing.mux(Bits.of(24, 0), in.data.data()), in.data.x(), in.data.y(), last));

        phase.in(
                Phase.PASSING,
                () -> when(faulty.and(drained), () -> {
                    cleared.assign(true);
                    phase.goTo(Phase.CLEARING);
                }));
        phase.in(Phase.CLEARING, () -> phase.goTo(Phase.CLOSING));
        when(out.fire().and(last), () -> phase.goTo(Phase.DONE));

        failed.assign(faulty);
        clear = output(cleared).commented("holds the decoder in reset, so x, y and size are 0");
        error.assign(out.valid.and(last).or(phase.is(Phase.DONE)).mux(fault, Errors.NONE));
    }
}
