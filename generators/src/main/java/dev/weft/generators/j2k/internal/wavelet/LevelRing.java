package dev.weft.generators.j2k.internal.wavelet;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.dsl.Type;
import dev.weft.dsl.parts.Fifo;
import dev.weft.generators.Multipliers;
import dev.weft.generators.j2k.internal.Places;
import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.j2k.Mode;
import dev.weft.models.j2k.internal.Filter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Transforms one or more levels in a single pipeline. Each sample that enters pushes out one coefficient of the same
 * level. If that is of LL and the next level is also here, it enters again at once, so the ring can never lock.
 *
 * <pre>
 * in -> Feeder -> counters -> vertical steps -> horizontal steps -> Scaler -+-> queue -> out
 *         ^------------------------------- LL ------------------------------+
 * </pre>
 *
 * It serves for one frame, and must then be reset.
 */
public final class LevelRing extends Component implements StreamPart<Sample, Tagged> {
    /** Enough to even out two rings' claims on one output. */
    public static final int QUEUE = 16;

    /** When a row's last few coefficients leave. */
    public enum RowEnds {
        /** With the first samples of that level's next row, which at a deep level is many rows of pixels later. */
        LATE,
        /** In the next free clocks: see {@link Flusher}. */
        PROMPT
    }

    /** @param again whether it goes round again, and {@code leaves} whether it goes out. Most filler does neither */
    record Result(Tagged coefficient, Num level, Bool again, Bool leaves, Bool endsLevel) implements Bundle<Result> {}

    public final Stream<Sample> in;

    /** Of the picture. */
    public final Num lastColumn;

    /** Whether all finer levels have finished. No level drains before then, so the deepest is always the last to end. */
    public final Bool mayFinish = input(Bool.TYPE);

    public final Stream<Tagged> out;

    /** Whether its first level's last coefficient has reached the queue. */
    public final Bool finished;

    private final DwtFormat format;
    private final int steps;
    private final Multipliers multipliers;
    private final int firstLevel;
    private final int levels;
    private final Stream<Feeder.Token> entering;
    private final Pipeline pipe;

    /** In a ring with pushes, whether what enters is a sample or filler instead. */
    private final Optional<Bool> fed;

    /** The sideband of a sample in the pipeline, as are {@link #place} and {@link #row}. It counts from 0. */
    private final Num level;

    private final ColumnCounter.Place place;
    private final RowCounter.Row row;

    public LevelRing(
            DwtFormat format, int firstLevel, int lastLevel, int maxWidth, Multipliers multipliers, RowEnds rowEnds) {
        this.format = format;
        this.multipliers = multipliers;
        this.firstLevel = firstLevel;
        levels = lastLevel - firstLevel + 1;
        steps = Filter.of(format.mode()).steps();
        entity(levels == 1 ? "level_" + firstLevel : "levels_" + firstLevel + "_to_" + lastLevel);
        describe("Lifts down the columns and then along the rows. Each sample in pushes one coefficient out.");
        if (levels > 1) {
            describe("The levels take turns: an LL coefficient goes round again as a sample of the next.");
        }
        in = inputStream(Sample.type(format));
        lastColumn = input(range(0, maxWidth - 1L));
        out = outputStream(Tagged.type(format, firstLevel, lastLevel));
        var lastOfRow = Places.above(lastColumn, firstLevel - 1);
        var tokens = Type.bundle(Feeder.Token.class)
                .with(Feeder.Token::sample, in.type())
                .with(Feeder.Token::level, range(0, levels - 1L));
        entering = stream(wire(Bool.TYPE), wire(tokens)).mayChange();
        pipe = pipeline(entering);
        fed = rowEnds == RowEnds.PROMPT ? Optional.of(wire(Bool.TYPE).named("fed")) : Optional.empty();

        comment("Place the sample in its level");
        level = pipe.stage(entering.data.level());
        place = countColumns(lastOfRow);
        row = countRows();
        var endsInput = pipe.at(row, place.endsRow()).and(row.fromBottom().is(1));
        var ended = register(false).commented("every sample of the input has entered");
        ended.setWhen(pipe.fire(row).and(unlessPush(endsInput)));
        var draining = register(false).setWhen(ended.and(mayFinish));

        var verticals = liftColumns(lastOfRow.type());
        var above = verticals.get(steps - 1).above;
        // A push acts only between two rows.
        var acts = fed.map(sample -> pipe.stage(sample.or(place.beginsRow())));
        var leaving = pipe.toStream(leave(liftRows(above, acts), acts));
        var endsLevel = enqueue(leaving).and(leaving.data.endsLevel());
        finished = output(register(false).setWhen(endsLevel));

        comment("Let in what comes next");
        int turnaround =
                verticals.stream().mapToInt(step -> step.turnaround).max().orElseThrow();
        var feeder = instance(new Feeder(tokens, levels, lastOfRow.type(), format.components(), turnaround));
        feeder.in.assign(in);
        feeder.enable.assign(entering.ready);
        feeder.again.assign(leaving.valid.and(leaving.data.again()));
        feeder.low.assign(comingRound(leaving.data));
        feeder.drains.assign(draining);
        feeder.endsLevel.assign(endsLevel);
        feeder.lastColumn.assign(lastOfRow);
        if (fed.isPresent()) {
            var flusher = instance(new Flusher(levels, (turnaround - 1) / format.components() + 1));
            flusher.enable.assign(entering.ready);
            flusher.taken.assign(feeder.valid);
            flusher.takenLevel.assign(feeder.token.level());
            fed.get().assign(feeder.valid);
            entering.valid.assign(flusher.valid);
            entering.data.assign(feeder.token.with(Feeder.Token::level, flusher.level));
        } else {
            entering.valid.assign(feeder.valid);
            entering.data.assign(feeder.token);
        }
    }

    private Bool unlessPush(Bool flag) {
        return fed.map(flag::and).orElse(flag);
    }

    /** Pushes come in any number, so with them the horizontal steps count the components for themselves. */
    private Num component(String name, Bool step) {
        if (fed.isEmpty() || format.components() == 1) {
            return place.component();
        }
        var turns = pipe.instance(name, new Turns(levels, format.components()));
        turns.step.assign(step);
        turns.level.assign(level);
        return turns.turn;
    }

    private Feeder.Token comingRound(Result low) {
        var nextLevel = low.level().plus(1).saturate(level.type());
        return new Feeder.Token(Sample.of(low.coefficient(), format), nextLevel);
    }

    private ColumnCounter.Place countColumns(Num lastOfRow) {
        var columns = pipe.instance("columns", new ColumnCounter(levels, lastOfRow.type(), format.components()));
        columns.valid.assign(unlessPush(pipe.at(level, entering.valid)));
        columns.level.assign(level);
        columns.lastColumn.assign(pipe.live(lastOfRow));
        return columns.place;
    }

    private RowCounter.Row countRows() {
        var rows = pipe.instance("rows", new RowCounter(levels, steps));
        rows.valid.assign(unlessPush(pipe.at(place, entering.valid)));
        rows.level.assign(level);
        rows.endsRow.assign(place.endsRow());
        rows.lastRow.assign(entering.data.sample().lastRow());
        return rows.row;
    }

    private List<VerticalStep> liftColumns(NumType columns) {
        comment("Lift down the columns. The levels' rows lie one after another in each line");
        List<Num> starts = new ArrayList<>();
        int words = 0;
        for (int i = 0; i < levels; i++) {
            starts.add(Num.of(words));
            words += format.components() * ((columns.rawMax().intValueExact() >> i) + 1);
        }
        var inRow = format.components() == 1
                ? place.toGo()
                : pipe.stage(Places.interleaved(place.toGo(), place.component()));
        var inLine = pipe.at(place, level).select(starts).plus(inRow).assume(range(0, words - 1L));
        var address = levels == 1 ? inLine : pipe.stage(inLine);
        var sample = entering.data.sample().data();
        List<VerticalStep> verticals = new ArrayList<>();
        for (int i = 0; i < steps; i++) {
            var step = pipe.instance("vertical_" + i, new VerticalStep(format, i, words, multipliers));
            step.readAddress.assign(address);
            step.writeAddress.assign(address);
            step.valid.assign(fed.orElse(entering.valid));
            step.sample.assign(i == 0 ? new VerticalStep.Choice(sample, sample) : verticals.get(i - 1).above);
            // Each step lags one more row and lifts the other parity, so all lift in the same rows.
            step.target.assign(row.odd());
            step.times.assign(row.times(i).named("times_" + i));
            verticals.add(step);
        }
        return verticals;
    }

    private HorizontalStep liftRows(VerticalStep.Choice above, Optional<Bool> acts) {
        comment("Lift along the rows");
        var shifts = acts.map(pipe.at(above, entering.valid)::and).orElse(entering.valid);
        var thread = Places.interleaved(level, component("slots", shifts));
        var first = row.odd().mux(above.ifTarget(), above.otherwise());
        var sample = row.pushing(steps, first, place.column());
        var right = sample.with(RowSample::real, unlessPush(sample.real()));
        List<HorizontalStep> horizontals = new ArrayList<>();
        for (int i = 0; i < steps; i++) {
            var step = pipe.instance("horizontal_" + i, new HorizontalStep(format, i, thread.type(), multipliers));
            step.valid.assign(shifts);
            step.thread.assign(thread);
            step.right.assign(i == 0 ? right : horizontals.get(i - 1).result);
            horizontals.add(step);
        }
        return horizontals.get(steps - 1);
    }

    private Result leave(HorizontalStep last, Optional<Bool> acts) {
        comment("Scale the coefficient, and tell where it goes");
        var lifted = last.result;
        // Once the vertical steps have filled, the horizontal ones hold nothing of an earlier frame.
        var filled = row.fills(steps);
        var real = acts.map(filled::and).orElse(filled).and(lifted.real());
        var itsLevel = pipe.at(lifted, level);
        var component = pipe.at(lifted, component("components", real.and(entering.valid)));
        var endsRow = last.endsRow.and(component.is(format.components() - 1L));
        var endsLevel = real.and(endsRow).and(lifted.bottom());
        var number = itsLevel.plus(firstLevel);
        var coefficient = new Tagged(
                scaled(lifted, last.endsRow).modulo(out.data.data().type()),
                component,
                number,
                lifted.column(),
                lifted.row(),
                endsRow,
                endsLevel.and(number.is(format.levels())));
        var again = coefficient.isDetail().not().and(itsLevel.isNot(levels - 1L));
        return new Result(coefficient, itsLevel, pipe.stage(real.and(again)), real.andNot(again), endsLevel);
    }

    private Num scaled(RowSample lifted, Bool endsRow) {
        if (format.mode() == Mode.LOSSLESS) {
            return lifted.data();
        }
        var scaler = pipe.instance(new Scaler(format, lifted.data().type(), multipliers));
        scaler.lifted.assign(lifted);
        scaler.endsRow.assign(endsRow);
        return scaler.scaled;
    }

    /** Gives whether a result moves. A stall reaches every register of the ring, so it comes from one, a word early. */
    private Bool enqueue(Stream<Result> leaving) {
        comment("Queue what goes out");
        var queue = instance("queue", new Fifo<>(out.type(), QUEUE));
        var room = register(true);
        room.assign(queue.level.below(QUEUE - 1L));
        var moves = leaving.takeWhen(room);
        queue.in.valid.assign(moves.and(leaving.data.leaves()));
        queue.in.data.assign(leaving.data.coefficient());
        out.assign(queue.out);
        return moves;
    }
}
