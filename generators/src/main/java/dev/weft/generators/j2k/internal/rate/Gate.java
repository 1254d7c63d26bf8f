package dev.weft.generators.j2k.internal.rate;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.StateMachine;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.dsl.Type;
import dev.weft.generators.j2k.internal.packets.Entry;
import dev.weft.generators.j2k.internal.packets.HeaderProgress;
import dev.weft.models.j2k.internal.ht.FileLayout;
import dev.weft.models.j2k.internal.rate.Ceiling;

/** Leaves out the code-blocks that do not fit, and tallies each slice. Its model is {@link Ceiling}. */
final class Gate extends Component implements StreamPart<Entry, Entry> {
    /** What a slice would have taken if all its blocks had fitted, beyond a byte for each packet. */
    record Tally(Num bytes, Num coarseness, Bool endsFrame) implements Bundle<Tally> {}

    private enum Step {
        IDLE,
        CHARGE_MARKERS,
        CHARGE_PACKETS,
        AWAIT_CUSHION,
        AWAIT_BLOCK,
        WEIGH,
        JUDGE,
        TELL,
        AWAIT_HEADER,
        CHARGE_HEADER,
        REPORT
    }

    final Stream<Entry> in;
    final Stream<Order> orders;
    final Stream<Bool> faints = inputStream(Bool.TYPE);
    final Stream<Entry> out;
    final HeaderProgress header = input(HeaderProgress.TYPE);

    /** Begins a frame, whose budget and packets must hold until it is {@link #planned}. */
    final Bool start = input(Bool.TYPE);

    final Num budget = input(RateController.BUDGET);
    final Num packets;
    final Bool planned;

    /** Whether the budget can be kept. One of 0 cannot, and then every block passes. */
    final Bool limited;

    /** It holds while a tally is on offer, and from {@link #planned} until the first block. */
    final Num spare;

    final Stream<Tally> tallies;
    final Bool shed;
    final Bool truncated;

    private final StateMachine<Step> step = stateMachine(Step.IDLE);
    private final Num left = register(signed(budget.width() + 1));
    private final Num charge;

    Gate(FileLayout file, Type<Entry> entry, Type<Order> order, NumType count) {
        describe(
                "A block is admitted if the budget then still has a byte for each packet to come. One of a finer level");
        describe("must also leave a cushion for them, so that the bottom of a picture keeps its deepest level.");
        in = inputStream(entry);
        orders = inputStream(order);
        packets = input(count);
        charge = register(unsigned(Math.max(count.width(), in.data.bytes().width())));
        spare = output(left.modulo(budget.type()));

        comment("Set aside the markers, a byte for each packet, and the cushion");
        var cushion = instance(new Cushion(count, left.type()));
        cushion.start.assign(step.is(Step.CHARGE_PACKETS));
        cushion.packets.assign(packets);
        cushion.spare.assign(left);
        cushion.packetEnds.assign(step.is(Step.CHARGE_HEADER));
        var keeps = register(false);
        step.in(Step.IDLE, start, () -> charging(Num.of(Ceiling.markerBytes(file)), Step.CHARGE_MARKERS))
                .in(Step.CHARGE_MARKERS, () -> charging(packets, Step.CHARGE_PACKETS))
                .in(Step.CHARGE_PACKETS, () -> step.goTo(Step.AWAIT_CUSHION))
                .in(Step.AWAIT_CUSHION, cushion.settled, () -> {
                    keeps.assign(left.atLeast(0));
                    step.goTo(Step.AWAIT_BLOCK);
                });
        limited = output(keeps);
        planned = output(step.is(Step.AWAIT_BLOCK));

        comment("Judge each block");
        var block = in.data;
        var wanted = register(false);
        var fits = register(false);
        var margin = delay(orders.data.coarse().mux(Num.of(0), cushion.bytes).plus(Ceiling.longestHeader(file)), 1);
        var less = left.minus(charge).modulo(left.type());
        var after = delay(less, 1);
        var included = wanted.and(fits);
        out = outputStream(in.haltWhen(step.is(Step.TELL).not())
                .carrying(block.with(Entry::included, included).with(Entry::zeroPlanes, orders.data.zeroPlanes())));
        var told = out.fire();
        orders.takeWhen(told);
        faints.takeWhen(told.and(block.exists()));
        step.in(
                        Step.AWAIT_BLOCK,
                        in.valid
                                .and(orders.valid)
                                .and(faints.valid.or(block.exists().not())),
                        () -> {
                            wanted.assign(
                                    block.included().andNot(orders.data.cuts().and(faints.data)));
                            charging(block.bytes(), Step.WEIGH);
                        })
                .in(Step.WEIGH, () -> step.goTo(Step.JUDGE))
                .in(Step.JUDGE, () -> {
                    fits.assign(after.atLeast(margin).or(keeps.not()));
                    step.goTo(Step.TELL);
                })
                .in(Step.TELL, out.ready, () -> nextBlockUnless(block.endsPacket(), Step.AWAIT_HEADER));
        var leftOut = register(false).clearWhen(start).setWhen(told.and(wanted).andNot(fits));
        var cut = register(false)
                .clearWhen(start)
                .setWhen(told.and(block.exists()).and(orders.data.cuts()));
        truncated = output(leftOut);
        shed = output(cut.or(leftOut));

        var blockCounts = delayFlag(told.and(wanted));
        tallies = outputStream(tally(file, blockCounts));
        var admitted = delayFlag(told.and(included));
        var pays = step.isAnyOf(Step.CHARGE_MARKERS, Step.CHARGE_PACKETS, Step.CHARGE_HEADER)
                .or(admitted);
        when(start, () -> left.assign(budget)).elseWhen(pays, () -> left.assign(less));
    }

    private Stream<Tally> tally(FileLayout file, Bool blockCounts) {
        comment("Charge each header once it is whole, and report each slice");
        var order = delay(orders.data, 1, out.fire());
        var endsFrame = delay(in.data.endsFrame(), 1, out.fire());
        var beyondFirst = register(range(-1, Ceiling.longestHeader(file)), -1);
        var charges = step.is(Step.CHARGE_HEADER);
        when(charges, () -> beyondFirst.assign(-1)).elseWhen(header.grows(), beyondFirst::increment);
        var bytes = register(RateController.BUDGET, 0);
        var tallies = stream(step.is(Step.REPORT), new Tally(bytes, order.coarseness(), endsFrame));
        when(tallies.fire(), () -> bytes.assign(0))
                .elseWhen(
                        blockCounts.or(charges),
                        () -> bytes.assign(bytes.plus(charge).modulo(bytes.type())));
        var headerEnded = delayFlag(header.ends());
        step.in(Step.AWAIT_HEADER, headerEnded, () -> charging(beyondFirst.max(Num.of(0)), Step.CHARGE_HEADER))
                .in(Step.CHARGE_HEADER, () -> nextBlockUnless(order.endsSlice(), Step.REPORT))
                .in(Step.REPORT, tallies.ready, () -> nextBlockUnless(endsFrame, Step.IDLE));
        return tallies;
    }

    private void charging(Num bytes, Step next) {
        charge.assign(bytes);
        step.goTo(next);
    }

    private void nextBlockUnless(Bool condition, Step instead) {
        when(condition, () -> step.goTo(instead)).otherwise(() -> step.goTo(Step.AWAIT_BLOCK));
    }
}
