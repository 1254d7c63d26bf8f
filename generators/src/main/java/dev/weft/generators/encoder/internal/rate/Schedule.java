package dev.weft.generators.encoder.internal.rate;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Commented;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Type;
import dev.weft.models.encoder.JpegEncoderModel;
import dev.weft.models.encoder.Sampling;
import dev.weft.models.encoder.internal.rate.RateLaw;

/** Cuts a frame into equal parts, and tells from the frame before how much of the demand is still due after each. */
final class Schedule extends Component {
    static final NumType DEMAND = unsigned(RateLaw.DEMAND_BITS + 1);

    /** What the accountant asks for, one in a clock. */
    record Step(
            @Commented("a frame begins") Bool begin,
            @Commented("it has another row of MCUs") Bool row,
            @Commented("its rows are counted") Bool open,
            @Commented("an MCU is done") Bool mcu,
            @Commented("a part is closed") Bool part)
            implements Bundle<Step> {}

    final Step step = input(Type.bundle(Step.class));
    final Num columns;

    /** Of the MCU that is done. */
    final Num demand;

    /** The frame before says nothing of this one, so the demand is a usual photograph's, and every part counts alike. */
    final Bool even = input(Bool.TYPE);

    /** The MCUs that are done fill a further part. Close it no sooner than a clock after the one before. */
    final Bool partIsFull;

    /** How many are closed. */
    final Num parts;

    /** Two clocks after a step. */
    final Num due;

    Schedule(NumType columnCount, Sampling sampling, NumType mcuDemand) {
        describe("Keeps a frame's demand after each of " + RateLaw.PARTS
                + " parts, and gives what the frame before had left there.");
        columns = input(columnCount);
        demand = input(mcuDemand);

        comment("Parts end as the steps of a straight line do, so any count of MCUs has as many");
        long most = columnCount.rawMax().longValue() * sampling.rows(JpegEncoderModel.MAX_SIZE);
        var mcus = register(range(0, most));
        var lead = register(range(-most, RateLaw.PARTS)).commented("parts x MCUs done, less MCUs x the part in hand");
        var closed = register(range(0, RateLaw.PARTS));
        when(step.begin(), () -> {
                    mcus.assign(0);
                    lead.assign(0);
                    closed.assign(0);
                })
                .otherwise(() -> {
                    when(step.row(), () -> mcus.assign(mcus.plus(columns).assume(mcus.type(), step.row())));
                    var moves = step.mcu().or(step.open()).or(step.part());
                    var change = step.mcu().mux(Num.of(-RateLaw.PARTS), mcus);
                    when(moves, () -> lead.assign(lead.minus(change).assume(lead.type(), moves)));
                    when(step.part(), closed::increment);
                });
        partIsFull = output(lead.atLeast(0));
        parts = output(closed);

        comment("Add up the demand, and exchange it for the last frame's as a part closes");
        var soFar = register(DEMAND, 0);
        var total = register(DEMAND);
        when(step.begin(), () -> soFar.assign(0))
                .elseWhen(
                        step.mcu().andNot(soFar.bit(RateLaw.DEMAND_BITS)),
                        () -> soFar.assign(soFar.plus(demand).modulo(DEMAND)));
        var usual = mcus.timesByShifts(Num.of(RateLaw.usualDemand(sampling)));
        var margin = soFar.shiftRight(RateLaw.MARGIN_BITS).round(0, FLOOR);
        when(step.begin(), () -> total.assign(soFar.plus(margin).modulo(DEMAND)))
                .elseWhen(even.and(step.open()), () -> total.assign(usual.modulo(DEMAND)))
                .elseWhen(even.and(step.mcu()), () -> total.assign(RateLaw.EVEN_TOTAL));
        var history = ram(DEMAND, RateLaw.PARTS);
        var place = closed.modulo(RateLaw.PARTS);
        history.write(step.part(), place, soFar);
        var before = history.read(lead.atLeast(0).andNot(step.part()), place);
        var past = delay(even.or(closed.is(0)).mux(closed, before), 1);
        due = output(total.minus(past).modulo(DEMAND));
    }
}
