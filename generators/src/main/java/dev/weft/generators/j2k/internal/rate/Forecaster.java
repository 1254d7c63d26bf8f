package dev.weft.generators.j2k.internal.rate;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.StateMachine;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.generators.internal.arithmetic.Logarithm;
import dev.weft.generators.j2k.internal.Places;
import dev.weft.generators.j2k.internal.ht.Tables;
import dev.weft.models.Log2;
import dev.weft.models.j2k.internal.ht.FileLayout;
import dev.weft.models.j2k.internal.rate.Coarseness;
import dev.weft.models.j2k.internal.rate.Forecast;

/** Chooses each slice's coarseness. Its model is {@link Forecast}. */
final class Forecaster extends Component {
    /** A slice's tally steers the slice so many after it, so no stall changes a file. */
    static final int LAG = 2;

    private enum Task {
        IDLE,
        MULTIPLY,
        ADD,
        RECORD,
        CHOOSE,
        SUM,
        ASK,
        AWAIT,
        WEIGH,
        BOUND,
        DECIDE,
        GRANT
    }

    /** The logarithms that make a coarseness. Every second one is subtracted. */
    private enum Term {
        SO_FAR,
        BEFORE,
        TO_COME,
        SPARE
    }

    /** Begins a frame, whose packets must hold until its last tally is taken. */
    final Bool start = input(Bool.TYPE);

    final Num packets;
    final Bool limited = input(Bool.TYPE);
    final Num spare = input(RateController.BUDGET);
    final Stream<Gate.Tally> tallies;

    /** {@link #LAG} as a frame begins, and one for each tally. */
    final Stream<Num> grants;

    private final StateMachine<Task> task = stateMachine(Task.IDLE);
    private final Bool known = register(false).commented("the frame before had as many packets");
    private final NumType demands;
    private final Num demand;
    private final Num total;
    private final Num before;

    Forecaster(FileLayout file, Type<Gate.Tally> tally, NumType count) {
        describe(
                "A slice's demand is its bytes times its step. The next step is the demand to come over the spare bytes.");
        describe(
                "What is to come is read from the frame before, and scaled by how this one has compared with it so far.");
        packets = input(count);
        tallies = inputStream(tally);
        demands = unsigned(Forecast.demandBits(file));
        demand = register(demands, 0).commented("of this frame so far");
        total = register(demands).commented("of the frame before");
        before = register(demands).commented("of the frame before, up to this place");
        multiply();
        remember(Forecast.usualBits(file));
        var planning = register(false).commented("these are a frame's first grants");
        var chosen = choose(range(0, new Coarseness(file).most()), planning);

        comment("A tally is held until its grant has left, and so are the spare bytes");
        var again = register(range(0, LAG - 1L), 0);
        grants = outputStream(stream(task.is(Task.GRANT), chosen));
        tallies.takeWhen(grants.fire().andNot(planning));
        when(start, () -> {
            planning.assign(true);
            again.assign(LAG - 1L);
        });
        task.in(
                Task.GRANT,
                grants.ready,
                () -> when(again.isNot(0), again::decrement).otherwise(() -> {
                    planning.assign(false);
                    task.goTo(Task.IDLE);
                }));
    }

    private void multiply() {
        comment("Multiply by the step a bit in each clock: its fraction's five, and then a zero for each plane");
        var coarseness = tallies.data.coarseness();
        var growth =
                Tables.of(coarseness.modulo(Coarseness.PLANE), Forecast::growth).bits();
        var planes = Places.above(coarseness, Coarseness.FRACTION_BITS).plus(growth.width() - 1L);
        var factor = register(growth.type());
        var turns = register(unsigned(planes.width()));
        var product = register(unsigned(demands.width() + Coarseness.FRACTION_BITS));
        var addend = factor.bit(factor.width() - 1).mux(tallies.data.bytes(), Num.of(0));
        task.in(Task.IDLE, () -> {
                    factor.assign(growth);
                    turns.assign(planes);
                    product.assign(0);
                    when(start, () -> task.goTo(Task.CHOOSE)).elseWhen(tallies.valid, () -> task.goTo(Task.MULTIPLY));
                })
                .in(Task.MULTIPLY, () -> {
                    factor.assign(Bits.concat(factor.slice(factor.width() - 2, 0), Bool.of(false)));
                    product.assign(product.shiftLeft(1).plus(addend).modulo(product.type()));
                    when(turns.is(0), () -> task.goTo(Task.ADD)).otherwise(turns::decrement);
                })
                .in(Task.ADD, () -> {
                    demand.assign(demand.plus(Places.above(product, Coarseness.FRACTION_BITS))
                            .plus(1)
                            .modulo(demands));
                    task.goTo(Task.RECORD);
                });
    }

    private void remember(int usualBits) {
        comment(
                "Exchange the demand so far for the last frame's. If that had other packets, a usual picture stands in");
        var earlier = register(packets.type(), 0);
        var same = delay(packets.is(earlier), 1);
        var slice =
                counter(1 << Forecast.SLICE_BITS).stepWhen(task.is(Task.RECORD)).clearWhen(start);
        var history = ram(demands, 1 << Forecast.SLICE_BITS);
        history.write(task.is(Task.RECORD), slice.value, demand);
        var recorded = delay(history.read(task.is(Task.MULTIPLY).and(known), slice.value), 1);
        var usual = delay(Places.above(packets, Forecast.SLICE_BITS).plus(1), 1).shiftLeft(usualBits);
        when(start, () -> {
            earlier.assign(packets);
            known.assign(same);
            total.assign(same.mux(
                    demand, packets.shiftLeft(usualBits).round(0, FLOOR).modulo(demands)));
            demand.assign(0);
            before.assign(0);
        });
        task.in(Task.RECORD, () -> {
            before.assign(known.mux(recorded, before.plus(usual).modulo(demands)));
            task.goTo(Task.CHOOSE);
        });
    }

    private Num choose(NumType coarseness, Bool planning) {
        comment("Take four logarithms in turn");
        var term = stateMachine(Term.SO_FAR);
        var log = instance(new Logarithm(demands.width()));
        var operand = wire(demands, spare);
        when(term.is(Term.SO_FAR), () -> operand.assign(demand))
                .elseWhen(term.is(Term.BEFORE), () -> operand.assign(before))
                .elseWhen(
                        term.is(Term.TO_COME),
                        () -> operand.assign(total.minus(before).modulo(demands)));
        var picked = delay(operand, 1);
        var margin = term.is(Term.SPARE).mux(Num.of(0), Places.above(total, Forecast.MARGIN_BITS));
        log.value.assign(delay(picked.plus(margin).modulo(demands), 1));
        log.start.assign(task.is(Task.ASK));
        var sum = register(signed(log.result.width() + 2), 0);
        var chosen = register(coarseness, 0);
        var wanted = delay(
                Places.above(sum, Log2.FRACTION_BITS - Coarseness.FRACTION_BITS).saturate(coarseness), 1);
        var least = delay(
                planning.mux(Num.of(0), chosen.minus(Forecast.STEEPEST_FALL).max(Num.of(0))), 1);
        task.in(Task.CHOOSE, () -> {
                    // An unknown picture is not taken to be plainer than usual.
                    when(term.is(Term.TO_COME).and(sum.below(0)).andNot(known), () -> sum.assign(0));
                    task.goTo(Task.SUM);
                })
                .in(Task.SUM, () -> task.goTo(Task.ASK))
                .in(Task.ASK, () -> task.goTo(Task.AWAIT))
                .transition(Task.AWAIT, log.done, Task.WEIGH)
                .in(Task.WEIGH, () -> {
                    sum.assign(sum.plusOrMinus(log.result, term.isAnyOf(Term.BEFORE, Term.SPARE))
                            .modulo(sum.type()));
                    when(term.is(Term.SPARE), () -> task.goTo(Task.BOUND)).otherwise(() -> task.goTo(Task.CHOOSE));
                })
                .in(Task.BOUND, () -> {
                    sum.assign(0);
                    task.goTo(Task.DECIDE);
                })
                .in(Task.DECIDE, () -> {
                    chosen.assign(limited.mux(wanted.max(least), Num.of(0)));
                    task.goTo(Task.GRANT);
                });
        var weighs = task.is(Task.WEIGH);
        term.transition(Term.SO_FAR, weighs, Term.BEFORE)
                .transition(Term.BEFORE, weighs, Term.TO_COME)
                .transition(Term.TO_COME, weighs, Term.SPARE)
                .transition(Term.SPARE, weighs, Term.SO_FAR);
        return chosen;
    }
}
