package dev.weft.generators.j2k.internal.rate;

import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.generators.j2k.internal.Places;
import dev.weft.models.j2k.internal.rate.Ceiling;

/** The bytes that a block of a finer level must leave for the packets to come. See {@link Ceiling}. */
final class Cushion extends Component {
    final Bool start = input(Bool.TYPE);
    final Num packets;

    /** It must hold from {@link #start} until the cushion is {@link #settled}. */
    final Num spare;

    final Bool packetEnds = input(Bool.TYPE);
    final Bool settled;
    final Num bytes;

    Cushion(NumType count, NumType spares) {
        describe("Begins with a byte for each packet, and doubles that until it is its share of the spare bytes.");
        packets = input(count);
        spare = input(spares);
        var share = Places.above(spare, Ceiling.CUSHION_BITS);
        var total = register(unsigned(Math.max(count.width(), share.width())));
        var perPacket = register(total.type());
        var small = delay(total.atMost(share), 1);
        var weighed = register(false);
        var grows = weighed.and(small);
        var weighing = delayFlag(start.or(grows));
        weighed.assign(weighing);
        when(start, () -> {
                    total.assign(packets);
                    perPacket.assign(1);
                })
                .elseWhen(grows, () -> {
                    total.assign(doubled(total));
                    perPacket.assign(doubled(perPacket));
                })
                .elseWhen(packetEnds, () -> total.assign(total.minus(perPacket).modulo(total.type())));
        settled = output(weighed.andNot(small));
        bytes = output(total);
    }

    private static Num doubled(Num value) {
        return value.shiftLeft(1).round(0, FLOOR).modulo(value.type());
    }
}
