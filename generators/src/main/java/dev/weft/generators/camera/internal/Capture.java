package dev.weft.generators.camera.internal;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Gathers a sensor's transfers into words, on the sensor's clock. Every frame that it sends starts at its first pixel,
 * and is followed by an end, even if a reset or a full queue cuts it short.
 */
final class Capture extends Component {
    final Bool frameValid = input(Bool.TYPE);
    final Bool lineValid = input(Bool.TYPE);
    final Bits data;

    /** A token that is offered without this is lost, and so is the rest of its frame. */
    final Bool room = input(Bool.TYPE);

    final Bool push;
    final Token token;

    Capture(SensorFormat format) {
        describe(
                "Gathers the sensor's transfers into words. It waits for a frame's start, and sends an end after each frame.");
        data = input(Type.bits(format.transferBits()));
        var inFrame = register(true);
        inFrame.assign(frameValid);
        var inLine = delay(lineValid, 1);
        var transfer = delay(data, 1);
        var capturing = register(false).commented("this frame has been followed from its start");
        var active = capturing.and(inFrame).and(inLine);

        comment(
                "A word is held until the next clock shows whether its row goes on. Places that no transfer fills are grey");
        int size = format.transfersPerWord();
        var grey = Bits.of(format.transferBits(), format.grey());
        var place = counter(size).stepWhen(active).clearWhen(active.not());
        List<Bits> word = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            var held = register(transfer.type()).named("transfer_" + i);
            when(place.value.is(0), () -> held.assign(grey));
            when(place.value.is(i), () -> held.assign(transfer));
            word.add(held);
        }
        var wasActive = delayFlag(active);
        var complete = wasActive.and(active.not().or(place.value.is(0)));

        comment("A reset leaves `open` as it is, so that the frame in hand gets its end");
        var open = inDomain(domain().withReset(Bool.of(false)), () -> register(false))
                .commented("words have gone since the last end");
        var following = delayFlag(capturing.and(inFrame));
        var ending = open.andNot(following);
        var sending = complete.and(capturing);
        push = output(sending.or(ending));
        token = output(new Token(Bits.concat(word), delay(place.value, 1), active.not(), ending));
        when(room, () -> open.setWhen(sending).clearWhen(ending));
        capturing.setWhen(inFrame.not()).clearWhen(push.andNot(room));
    }
}
