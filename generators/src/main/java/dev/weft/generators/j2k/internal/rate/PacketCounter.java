package dev.weft.generators.j2k.internal.rate;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.generators.j2k.internal.Places;
import dev.weft.generators.j2k.internal.stripes.Frame;
import dev.weft.generators.j2k.internal.stripes.RingLayout;
import dev.weft.models.j2k.internal.ht.FileLayout;
import java.util.stream.IntStream;

/** Counts a frame's packets, a stripe in each clock. */
final class PacketCounter extends Component {
    /** The registers between the size and a stripe's packets. */
    private static final int SETTLING = 3;

    /** It must hold from {@link #start} until {@link #done}. */
    final Frame frame;

    final Bool start = input(Bool.TYPE);
    final Bool done;
    final Num packets;

    PacketCounter(RingLayout layout) {
        describe(
                "Counts a frame's packets: for each stripe, component and resolution, one for each code-block across.");
        frame = input(Frame.type(layout));
        var file = layout.file();
        var lastColumn = delay(frame.width().minus(1).saturate(range(0, layout.maxWidth() - 1L)), 1);
        var across = IntStream.rangeClosed(0, layout.levels())
                .mapToObj(resolution -> file.subbands(resolution).get(0).level())
                .map(level -> Places.above(lastColumn, FileLayout.BLOCK_WIDTH_BITS + level))
                .reduce(Num.of(layout.levels() + 1L), Num::plus);
        var inStripe = delay(
                delay(across, 1)
                        .timesByShifts(Num.of(file.format().components()))
                        .round(0, FLOOR),
                1);
        var lastStripe = delay(Places.above(frame.height().minus(1).modulo(unsigned(16)), layout.levels()), 1);

        var settled = delayFlag(start, SETTLING);
        var counting = register(false);
        var stripe = counterTo(lastStripe).stepWhen(counting);
        counting.clearWhen(stripe.last).setWhen(settled);
        var sum = register(unsigned(inStripe.width() + lastStripe.width()), 0);
        when(start, () -> sum.assign(0))
                .elseWhen(counting, () -> sum.assign(sum.plus(inStripe).modulo(sum.type())));
        packets = output(sum);
        var counted = delayFlag(stripe.wraps());
        done = output(counted);
    }
}
