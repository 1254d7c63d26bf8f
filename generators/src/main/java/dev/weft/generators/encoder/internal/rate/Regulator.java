package dev.weft.generators.encoder.internal.rate;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Rom;
import dev.weft.dsl.StateMachine;
import dev.weft.generators.encoder.Steering;
import dev.weft.generators.internal.arithmetic.Logarithm;
import dev.weft.models.Log2;
import dev.weft.models.encoder.internal.rate.RateLaw;
import dev.weft.models.encoder.internal.rate.Shedding;
import java.util.stream.IntStream;

/** Works out a frame's quality, and the shedding after each of its parts, by {@link RateLaw}. */
final class Regulator extends Component {
    private enum Task {
        IDLE,
        ASK_DUE,
        AWAIT_DUE,
        ASK_SLACK,
        AWAIT_SLACK,
        COMPARE,
        SCALE,
        BEND,
        DECIDE,
        LOOK_UP,
        WEIGH,
        TRY
    }

    /** A larger error asks for the most shedding. */
    private static final int ERROR_BITS = 7;

    /** Begins a task: to choose the quality if {@link #planning}, and otherwise the shedding. */
    final Bool start = input(Bool.TYPE);

    final Bool planning = input(Bool.TYPE);

    /** The frame before says nothing of this one, so a plan's demand is that at quality 1. */
    final Bool even = input(Bool.TYPE);

    final Num due = input(Schedule.DEMAND);
    final Num slack = input(Schedule.DEMAND);
    final Bool idle;
    final Num quality;
    final Num shed;

    private final StateMachine<Task> task = stateMachine(Task.IDLE);

    Regulator() {
        describe(
                "Compares the slack with the demand that is due, as logarithms. Before a frame that gives its quality;");
        describe("within it, how far the slack is short of the schedule gives the shedding.");
        comment("Take the two logarithms in turn");
        var log = instance(new Logarithm(Schedule.DEMAND.width()));
        log.start.assign(task.isAnyOf(Task.ASK_DUE, Task.ASK_SLACK));
        log.value.assign(delay(task.is(Task.AWAIT_DUE).mux(slack, due), 1));
        task.transition(Task.IDLE, start, Task.ASK_DUE)
                .in(Task.ASK_DUE, () -> task.goTo(Task.AWAIT_DUE))
                .transition(Task.AWAIT_DUE, log.done, Task.ASK_SLACK)
                .in(Task.ASK_SLACK, () -> task.goTo(Task.AWAIT_SLACK))
                .transition(Task.AWAIT_SLACK, log.done, Task.COMPARE);
        idle = output(task.is(Task.IDLE));

        var logTotal = register(log.result.type());
        var logFirstSlack = register(log.result.type());
        when(even.andNot(planning), () -> logTotal.assign(Log2.of(RateLaw.EVEN_TOTAL)))
                .elseWhen(planning.and(task.is(Task.AWAIT_DUE)), () -> logTotal.assign(log.result));
        when(planning, () -> logFirstSlack.assign(log.result));
        var overTotal = delay(log.result.minus(logTotal), 1, planning.or(task.is(Task.AWAIT_DUE)))
                .named("over_total");
        var spent = delay(logFirstSlack.minus(log.result), 1).named("spent");
        task.in(
                Task.COMPARE,
                () -> when(planning, () -> task.goTo(Task.LOOK_UP)).otherwise(() -> task.goTo(Task.SCALE)));
        quality = output(quality(overTotal));
        shed = output(shed(overTotal, spent));
    }

    /** {@code room} is the logarithm of the slack over the last frame's demand. */
    private Num quality(Num room) {
        comment("Step down from 100 to the first quality whose usual size fits");
        var chosen = register(range(1, 100), 1);
        var size = delay(Rom.of(101, each -> RateLaw.size(Math.max(1, each))).at(chosen), 1)
                .named("size");
        var target = delay(size.plus(room), 1, task.is(Task.COMPARE)).named("target");
        var tooLarge = delay(size.above(target), 1);
        when(
                planning,
                () -> when(task.is(Task.COMPARE), () -> chosen.assign(100))
                        .elseWhen(even.and(task.is(Task.ASK_DUE)), () -> chosen.assign(1)));
        task.in(Task.LOOK_UP, () -> task.goTo(Task.WEIGH))
                .in(Task.WEIGH, () -> task.goTo(Task.TRY))
                .in(
                        Task.TRY,
                        () -> when(tooLarge.and(chosen.isNot(1)), () -> {
                                    chosen.decrement();
                                    task.goTo(Task.LOOK_UP);
                                })
                                .otherwise(() -> task.goTo(Task.IDLE)));
        return chosen;
    }

    /** {@code scheduled} is the logarithm of the share of the demand that is due, and {@code spent} that of the first slack over this. */
    private Num shed(Num scheduled, Num spent) {
        comment("The shortfall counts for less as the frame's end nears, unless it is large or the scene is new");
        var shortfall = delay(scheduled.plus(spent), 1).named("shortfall");
        var octaves = scheduled.invert().shiftRight(Log2.FRACTION_BITS).round(0, FLOOR);
        var lateness = delay(octaves.saturate(range(0, RateLaw.MOST_CALM - 1)).plus(1), 1)
                .named("lateness");
        var calm = even.mux(Num.of(0), shortfall.atLeast(RateLaw.URGENT).mux(Num.of(1), lateness))
                .named("calm");
        var scaled = calm.select(IntStream.rangeClosed(0, RateLaw.MOST_CALM)
                .mapToObj(bits -> shortfall.shiftRight(RateLaw.GAIN_BITS + bits).round(0, FLOOR))
                .toList());
        var error = delay(scaled.bits(), 1).named("error");
        var ahead = error.bit(error.width() - 1);
        var large = error.slice(error.width() - 2, ERROR_BITS).isNot(0);
        var listed = Rom.of(1 << ERROR_BITS, RateLaw::wanted)
                .at(error.slice(ERROR_BITS - 1, 0).toUnsigned());
        var wanted = delay(ahead.mux(Num.of(0), large.mux(Num.of(Shedding.MOST), listed)), 1)
                .named("wanted");
        var level = register(Steering.SHED, 0);
        task.in(Task.SCALE, () -> task.goTo(Task.BEND))
                .in(Task.BEND, () -> task.goTo(Task.DECIDE))
                .in(Task.DECIDE, () -> {
                    when(wanted.below(level), level::decrement).otherwise(() -> level.assign(wanted));
                    task.goTo(Task.IDLE);
                });
        when(planning, () -> level.assign(0));
        return level;
    }
}
