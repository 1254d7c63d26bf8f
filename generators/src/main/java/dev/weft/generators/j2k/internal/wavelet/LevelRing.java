package dev.weft.generators.j2k.internal.wavelet;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.generators.Multipliers;
import dev.weft.generators.j2k.Coefficient;
import dev.weft.generators.j2k.internal.Places;
import dev.weft.generators.j2k.internal.Products;
import dev.weft.generators.j2k.internal.Ranges;
import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.j2k.Mode;
import dev.weft.models.j2k.internal.Filter;
import java.util.ArrayList;
import java.util.List;

/**
 * Transforms one or more levels in a single pipeline. Each sample that enters pushes out one coefficient of the same
 * level. If that is of LL and the next level is also here, it enters again at once, so the ring can never lock.
 *
 * <pre>
 * in -> Entrance -> vertical steps -> horizontal steps -> Exit -> scale -> out
 *    ^------------------------------ LL --------------------------------+
 * </pre>
 *
 * It serves for one frame, and must then be reset.
 */
public final class LevelRing extends Component {
    /** @param level counts from this ring's first */
    record Token(Sample sample, Num level) implements Bundle<Token> {}

    /** @param again whether it goes round again, and {@code leaves} whether it goes out. Most filler does neither */
    record Result(Coefficient coefficient, Num level, Bool again, Bool leaves, Bool endsLevel)
            implements Bundle<Result> {}

    public final Stream<Sample> in;
    public final Num lastColumn;
    public final Num lastRow = input(unsigned(16));

    /** Whether all finer levels have left. No level drains before then, so the deepest is always the last to end. */
    public final Bool mayFinish = input(Bool.TYPE);

    public final Stream<Coefficient> out;
    public final Bool finished;

    private final DwtFormat format;
    private final Filter filter;
    private final Multipliers multipliers;
    private final List<Entrance> entrances = new ArrayList<>();
    private final List<Exit> exits = new ArrayList<>();
    private final List<VerticalStep> verticals = new ArrayList<>();
    private final List<HorizontalStep> horizontals = new ArrayList<>();

    /** Where each level's row begins in the line memories. */
    private final List<Num> lineStarts = new ArrayList<>();

    private final Pipeline pipe;

    public LevelRing(DwtFormat format, int firstLevel, int lastLevel, int maxWidth, Multipliers multipliers) {
        this.format = format;
        this.multipliers = multipliers;
        filter = Filter.of(format.mode());
        entity(firstLevel == lastLevel ? "level_" + firstLevel : "levels_" + firstLevel + "_to_" + lastLevel);
        describe("Lifts down the columns and then along the rows. Each sample in pushes one coefficient out.");
        if (firstLevel < lastLevel) {
            describe("The levels take turns: an LL coefficient goes round again as a sample of the next.");
        }
        in = inputStream(Sample.type(format));
        lastColumn = input(range(0, maxWidth - 1L));
        out = outputStream(Coefficient.type(Ranges.coefficient(format), format.components(), maxWidth));
        placeParts(firstLevel, lastLevel);

        var entering = stream(
                wire(Bool.TYPE), wire(Type.bundle(Token.class, in.type(), range(0, (long) lastLevel - firstLevel))));
        pipe = pipeline(entering);
        var place = enter(entering);
        var level = pipe.stage(entering.data.level());
        var lifted = liftRows(liftColumns(entering.data.sample().data(), level, place), level, place);
        var leaving = pipe.toStream(leave(lifted, level, place));

        comment("Pass a coefficient on, drop it, or let it in again");
        var result = leaving.data;
        out.valid.assign(leaving.valid.and(result.leaves()));
        out.data.assign(result.coefficient());
        leaving.ready.assign(out.ready.or(result.leaves().not()));
        admit(entering, leaving.valid.and(result.again()), result);
        var allLeft = register(false);
        var endsRing = result.endsLevel().and(result.level().is(exits.size() - 1L));
        when(out.fire().and(endsRing), () -> allLeft.assign(true));
        finished = output(allLeft);
    }

    private void placeParts(int firstLevel, int lastLevel) {
        int words = 0;
        for (int level = firstLevel; level <= lastLevel; level++) {
            var column = Places.above(lastColumn, level - 1);
            var row = Places.above(lastRow, level - 1);
            var entrance =
                    instance("entrance_" + level, new Entrance(column.type(), format.components(), filter.steps()));
            var exit = instance("exit_" + level, new Exit(format, level, column.type(), row.type()));
            entrance.lastColumn.assign(column);
            exit.lastColumn.assign(column);
            exit.lastRow.assign(row);
            entrances.add(entrance);
            exits.add(exit);
            lineStarts.add(Num.of(words));
            words += format.components() * (column.type().rawMax().intValueExact() + 1);
        }
        int lanes = exits.size() * format.components();
        for (int step = 0; step < filter.steps(); step++) {
            verticals.add(instance("vertical_" + step, new VerticalStep(format, step, words, multipliers)));
            horizontals.add(instance("horizontal_" + step, new HorizontalStep(format, step, lanes, multipliers)));
        }
    }

    /** LL that comes round goes first, then the input, and when that has ended, filler for the level that drains. */
    private void admit(Stream<Token> entering, Bool again, Result result) {
        Bool drains = Bool.of(false);
        Num freshLevel = Num.of(0);
        for (int i = 0; i < exits.size(); i++) {
            var finerDone = i == 0 ? mayFinish : exits.get(i - 1).done;
            drains = drains.or(entrances
                    .get(i)
                    .draining
                    .and(finerDone)
                    .and(exits.get(i).done.not()));
            freshLevel = i == 0 ? freshLevel : finerDone.mux(Num.of(i), freshLevel);
        }
        var nextLevel = result.level().plus(1).min(Num.of(exits.size() - 1L));
        var open = again.or(resting(entering)).not();
        entering.valid.assign(again.or(open.and(in.valid.or(drains))));
        entering.data.assign(again.mux(
                new Token(Sample.of(result.coefficient(), format), nextLevel), new Token(in.data, freshLevel)));
        in.ready.assign(open.and(entering.ready));
    }

    /** A word of a line is rewritten some clocks after it is read, so a very short row is followed by a pause. */
    private Bool resting(Stream<Token> entering) {
        int gap = verticals.stream().mapToInt(LiftingStep::latency).max().orElseThrow();
        var endsShortRow = entering.data
                .level()
                .select(entrances.stream()
                        .map(each -> each.place
                                .endsRow()
                                .and(Places.above(each.place.column(), 32 - Integer.numberOfLeadingZeros(gap))
                                        .is(0)))
                        .toList());
        var pause = register(range(0, gap), 0).commented("clocks until a short row's words are written");
        when(entering.fire().and(endsShortRow), () -> pause.assign(gap))
                .elseWhen(
                        entering.ready.and(pause.isNot(0)),
                        () -> pause.assign(pause.minus(1).assume(pause.type())));
        return pause.isNot(0);
    }

    private Entrance.Place enter(Stream<Token> entering) {
        comment("Place the sample in its level");
        var token = entering.data;
        for (int i = 0; i < entrances.size(); i++) {
            entrances.get(i).step.assign(entering.fire().and(token.level().is(i)));
            entrances.get(i).lastRow.assign(token.sample().lastRow());
        }
        var place = pipe.stage(
                token.level().select(entrances.stream().map(each -> each.place).toList()));
        return place;
    }

    private Num liftColumns(Num first, Num level, Entrance.Place place) {
        comment("Lift down the columns");
        var inLine = Places.interleaved(place.column(), place.component());
        var address = pipe.stage(level.select(lineStarts)
                .plus(inLine)
                .assume(verticals.get(0).readAddress.type()));
        Num sample = pipe.at(pipe.cycleOf(place) + 2, first);
        for (int i = 0; i < verticals.size(); i++) {
            var step = verticals.get(i);
            int cycle = pipe.cycleOf(sample);
            int writeCycle = cycle + step.latency() - 1;
            step.enable.assign(pipe.advance());
            step.readAddress.assign(pipe.at(cycle - 1, address));
            step.times.assign(pipe.stage(times(i, pipe.at(cycle - 1, place))).named("times_" + i));
            step.sample.assign(sample);
            // Each step lags one more row and lifts the other parity, so all lift in the same rows.
            step.target.assign(pipe.at(cycle, place.oddRow()));
            step.writeAddress.assign(pipe.at(writeCycle, address));
            step.write.assign(pipe.valid(writeCycle));
            sample = pipe.adopt(step.above, writeCycle + 1);
        }
        return sample;
    }

    /** The symmetric extension: a neighbour past the edge is missing, and its mirror image counts twice. */
    private static Num times(int step, Entrance.Place place) {
        var odd = place.oddRow();
        var missing = odd.mux(place.fromTop().is(step), place.fromBottom().is(step + 2L));
        var mirrored = odd.mux(place.fromBottom().is(step + 1L), place.fromTop().is(step + 1L));
        return missing.mux(Num.of(0), mirrored.mux(Num.of(2), Num.of(1)));
    }

    private RowSample liftRows(Num first, Num level, Entrance.Place place) {
        comment("Lift along the rows");
        var lane = Places.interleaved(level, place.component());
        var beginsRow = place.column().is(0);
        var sample = pipe.at(
                pipe.cycleOf(first),
                new RowSample(first, beginsRow, place.column().bit(0), isFull(place)));
        for (var step : horizontals) {
            int cycle = pipe.cycleOf(sample);
            step.enable.assign(pipe.advance());
            step.valid.assign(pipe.valid(cycle));
            step.lane.assign(pipe.at(cycle, lane));
            step.right.assign(sample);
            sample = pipe.adopt(step.result, cycle + step.latency());
        }
        return sample;
    }

    /** By then the horizontal steps, too, have lost all that they held of an earlier frame. */
    private Bool isFull(Entrance.Place place) {
        return place.fromTop().atLeast(filter.steps());
    }

    private Result leave(RowSample lifted, Num level, Entrance.Place place) {
        comment("Place the coefficient in the picture, and scale it");
        int cycle = pipe.cycleOf(lifted);
        var exitLevel = pipe.live(pipe.at(cycle, level));
        var done = exitLevel.select(exits.stream().map(exit -> exit.done).toList());
        var real = isFull(place).and(lifted.real()).and(pipe.adopt(done.not(), cycle));
        var stepping = pipe.live(real.and(pipe.valid(cycle))).and(pipe.advance());
        for (int i = 0; i < exits.size(); i++) {
            exits.get(i).step.assign(stepping.and(exitLevel.is(i)));
        }
        var label = pipe.stage(pipe.adopt(
                exitLevel.select(exits.stream().map(exit -> exit.label).toList()), cycle));
        var value = scaled(lifted.data(), label.scale()).modulo(out.data.data().type());
        var again = label.low().and(level.isNot(exits.size() - 1L));
        return new Result(
                label.position().with(value), level, real.and(again), real.and(again.not()), label.endsLevel());
    }

    private Num scaled(Num value, Num scale) {
        if (format.mode() == Mode.LOSSLESS) {
            return value;
        }
        var factors = Rom.of(5, i -> format.constant(Math.pow(filter.scale(), i - 2)));
        var factor = factors.at(scale).shiftRight(format.constantBits());
        var products = new Products(pipe, multipliers, this::instance);
        var half = Num.of(1).shiftRight(format.fractionBits() + 1);
        return products.multiplyAdd(value, factor, half).round(format.fractionBits(), FLOOR);
    }
}
