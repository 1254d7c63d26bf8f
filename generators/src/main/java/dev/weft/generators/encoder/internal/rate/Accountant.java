package dev.weft.generators.encoder.internal.rate;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Commented;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.StateMachine;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.generators.encoder.RateReport;
import dev.weft.generators.encoder.Steering;
import dev.weft.generators.encoder.internal.pixels.FrameInfo;
import dev.weft.models.encoder.Sampling;
import dev.weft.models.encoder.internal.rate.Governor;
import dev.weft.models.encoder.internal.rate.RateLaw;
import dev.weft.models.encoder.internal.rate.Reserve;
import dev.weft.models.encoder.internal.rate.Shedding;

/**
 * Keeps a frame's slack, as {@link Reserve} defines it, and judges each MCU by it. Its model is {@link Governor}.
 *
 * <p>It plans a frame once the file before has left, so all its outputs hold for a whole file.
 */
final class Accountant extends Component {
    /** An MCU's bits beyond its reserve: as it is, and as it would be at the usual shedding but from 1 up. */
    record Cost(@Commented("bits beyond the reserve") Num excess, Num demand) implements Bundle<Cost> {}

    private enum Phase {
        IDLE,
        START,
        COUNT,
        COUNTED,
        CHECK,
        PLAN,
        AWAIT_PLAN,
        PRIME,
        AWAIT_COST,
        CHARGE,
        SPEND,
        JUDGE,
        TELL,
        REVIEW,
        CLOSE_PART,
        STEER,
        AWAIT_SHED,
        DRAIN
    }

    final Stream<FrameInfo> frames;

    /** The same, each with its quality. */
    final Stream<FrameInfo> planned;

    /** For each frame, from the {@link Lookout}. */
    final Stream<Bool> busier = inputStream(Bool.TYPE);

    /** For each MCU. */
    final Stream<Cost> costs;

    /** For each MCU, whether it must be flat. */
    final Stream<Bool> verdicts;

    final Steering steering = input(Steering.TYPE);
    final Bool fileEnds = input(Bool.TYPE).commented("a file's last word leaves");

    /** The shedding of a further MCU: at first for the lag, and then one for each cost. It cannot wait. */
    final Stream<Num> grants;

    /** Between frames, when the grants that are left over must be dropped. */
    final Bool idle;

    final RateReport report;
    final Bool refused;

    private final Bool mcuIsDone = wire(false);
    private final StateMachine<Phase> phase = stateMachine(Phase.IDLE);
    private final Bool limited = register(false).commented("the frame has a budget");
    private final Bool truncated = register(false).commented("every further MCU is flat");
    private final Bool even = register(true).commented("the frame before says nothing of this one");
    private final Num quality = register(unsigned(7));
    private final Schedule schedule;
    private final Regulator regulator;

    Accountant(Type<FrameInfo> info, Type<Cost> cost, Reserve reserve, int maxWidth, int lag) {
        describe("The slack is the budget, less the bits so far and a reserve that can end the file with flat MCUs.");
        describe("An MCU that takes it below 0 is made flat, and so are all that follow.");
        frames = inputStream(info);
        costs = inputStream(cost);
        var sampling = reserve.format().sampling();
        var columns = count(sampling, maxWidth);
        var slack = slack(reserve, columns);

        comment("What the frame before had left at this place, and what to do about it");
        schedule = instance(
                new Schedule(columns.type(), sampling, costs.data.demand().type()));
        schedule.step.assign(new Schedule.Step(
                phase.is(Phase.START),
                phase.is(Phase.COUNT),
                phase.is(Phase.COUNTED),
                phase.is(Phase.CHARGE),
                phase.is(Phase.CLOSE_PART)));
        schedule.columns.assign(columns);
        schedule.demand.assign(costs.data.demand());
        schedule.even.assign(even);
        regulator = instance(new Regulator());
        regulator.start.assign(phase.isAnyOf(Phase.PLAN, Phase.STEER));
        regulator.planning.assign(register(false)
                .setWhen(phase.is(Phase.START))
                .clearWhen(phase.is(Phase.PRIME))
                .named("planning"));
        regulator.even.assign(even);
        regulator.due.assign(schedule.due);
        regulator.slack.assign(slack.modulo(unsigned(slack.width() - 1)));

        var overdrawn = limited.and(slack.below(0));
        refused = output(plan(overdrawn, cutFromPlain(slack), lag));
        planned = outputStream(announced());
        verdicts = outputStream(stream(phase.is(Phase.TELL), truncated));
        judge(overdrawn);
        grants = outputStream(granted());
        idle = output(delay(phase.is(Phase.IDLE), 1));
        report = output(new RateReport(quality, truncated));
    }

    /** Gives the MCUs in a row. */
    private Num count(Sampling sampling, int maxWidth) {
        comment("Count the frame's MCUs a row at a time");
        var bits = unsigned(range(0, sampling.columns(maxWidth)).width());
        var columns = delay(
                mcus(frames.data.width().plus(8L * sampling.across() - 1), sampling.across())
                        .modulo(bits),
                1);
        var lastRow = delay(mcus(frames.data.height().minus(1).modulo(unsigned(16)), sampling.down()), 1);
        var row = counterTo(lastRow).stepWhen(phase.is(Phase.COUNT));
        phase.transition(Phase.IDLE, frames.valid.and(busier.valid), Phase.START)
                .transition(Phase.COUNT, row.last, Phase.COUNTED);
        return columns;
    }

    /** The whole MCUs in that many pixels, if each is 1 or 2 blocks long. */
    private static Num mcus(Num pixels, int blocks) {
        return pixels.shiftRight(2 + blocks).round(0, FLOOR);
    }

    private Num slack(Reserve reserve, Num columns) {
        comment("The slack, in bits. It stays as it is once it is negative");
        var rowReserve = columns.timesByShifts(Num.of(reserve.perMcu())).round(0, FLOOR);
        var ofMcu = costs.takeWhen(phase.is(Phase.CHARGE)).mux(costs.data.excess(), Num.of(0));
        var due = phase.is(Phase.START)
                .mux(Num.of(reserve.perFrame()), phase.is(Phase.COUNT).mux(rowReserve, ofMcu));
        var charge = delay(due, 1);
        var slack = register(signed(frames.data.bytes().width() + 4));
        when(phase.is(Phase.START), () -> slack.assign(frames.data.bytes().shiftLeft(3)))
                .elseWhen(
                        slack.atLeast(0), () -> slack.assign(slack.minus(charge).modulo(slack.type())));
        return slack;
    }

    /** As a frame starts, while the quality and the slack are still the last one's. */
    private Bool cutFromPlain(Num slack) {
        var leftHalf = delay(slack.above(frames.data.bytes().shiftLeft(2)), 1).named("left_half");
        var wasPlain = regulator.quality.above(RateLaw.FINE_QUALITY).or(leftHalf);
        return busier.takeWhen(phase.is(Phase.START)).and(busier.data).and(wasPlain);
    }

    /** Gives whether the budget is below the reserve. */
    private Bool plan(Bool overdrawn, Bool cut, int lag) {
        comment("Plan the frame, and grant its first MCUs");
        var tooSmall = register(false);
        var known = register(false).commented("the frame before was steered");
        var primed = counter(lag).stepWhen(phase.is(Phase.PRIME));
        phase.in(Phase.START, () -> {
                    limited.assign(frames.data.bytes().isNot(0));
                    even.assign(known.not().or(cut));
                    phase.goTo(Phase.COUNT);
                })
                .in(Phase.COUNTED, () -> phase.goTo(Phase.CHECK))
                .in(Phase.CHECK, () -> {
                    var steerable = limited.andNot(overdrawn);
                    tooSmall.assign(overdrawn);
                    truncated.assign(overdrawn);
                    known.assign(steerable);
                    phase.goTo(Phase.PLAN);
                })
                .in(Phase.PLAN, () -> phase.goTo(Phase.AWAIT_PLAN))
                .in(Phase.AWAIT_PLAN, regulator.idle, () -> {
                    quality.assign(
                            limited.mux(regulator.quality, frames.data.quality().saturate(range(0, 100))));
                    phase.goTo(Phase.PRIME);
                })
                .transition(Phase.PRIME, primed.last, Phase.AWAIT_COST);
        return tooSmall;
    }

    private Stream<FrameInfo> announced() {
        var announcing = register(false).commented("the header may be written");
        var released = frames.haltWhen(announcing.not());
        announcing.setWhen(phase.is(Phase.PRIME)).clearWhen(released.fire());
        return released.carrying(new FrameInfo(frames.data.width(), frames.data.height(), quality, Num.of(0)));
    }

    private void judge(Bool overdrawn) {
        comment("Judge each MCU, and steer after each that fills a part");
        var fileHasLeft = register(false).clearWhen(phase.is(Phase.START)).setWhen(fileEnds);
        var steers = register(false).setWhen(phase.is(Phase.CLOSE_PART)).clearWhen(phase.is(Phase.AWAIT_COST));
        Runnable next = () -> {
            mcuIsDone.assign(true);
            phase.goTo(Phase.AWAIT_COST);
        };
        phase.transition(Phase.AWAIT_COST, costs.valid, Phase.CHARGE)
                .in(Phase.CHARGE, () -> phase.goTo(Phase.SPEND))
                .in(Phase.SPEND, () -> phase.goTo(Phase.JUDGE))
                .in(Phase.JUDGE, () -> {
                    truncated.setWhen(overdrawn.or(steering.finish()));
                    phase.goTo(Phase.TELL);
                })
                .transition(Phase.TELL, verdicts.ready, Phase.REVIEW)
                .in(
                        Phase.REVIEW,
                        () -> when(schedule.partIsFull, () -> phase.goTo(Phase.CLOSE_PART))
                                .elseWhen(schedule.parts.atLeast(RateLaw.PARTS), () -> phase.goTo(Phase.DRAIN))
                                .elseWhen(steers, () -> phase.goTo(Phase.STEER))
                                .otherwise(next))
                .in(Phase.CLOSE_PART, () -> phase.goTo(Phase.REVIEW))
                .in(Phase.STEER, () -> phase.goTo(Phase.AWAIT_SHED))
                .in(Phase.AWAIT_SHED, regulator.idle, () -> {
                    even.setWhen(regulator.shed.above(RateLaw.NEW_SCENE).and(schedule.parts.below(RateLaw.TOO_LATE)));
                    next.run();
                })
                .transition(Phase.DRAIN, fileHasLeft, Phase.IDLE);
    }

    private Stream<Num> granted() {
        comment("Grant a further MCU for each that is done");
        var granting = delayFlag(phase.is(Phase.PRIME).or(mcuIsDone));
        var own = truncated.mux(Num.of(Shedding.MOST), limited.mux(regulator.shed, Num.of(0)));
        var shed = delay(own.max(steering.shed()), 1);
        return stream(granting, shed);
    }
}
