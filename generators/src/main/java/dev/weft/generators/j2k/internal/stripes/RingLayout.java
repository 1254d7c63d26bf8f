package dev.weft.generators.j2k.internal.stripes;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Vec;
import dev.weft.generators.j2k.BufferOptions.Memory;
import dev.weft.generators.j2k.internal.Ranges;
import dev.weft.generators.j2k.internal.ht.Capacity;
import dev.weft.generators.j2k.internal.ht.Tables;
import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.j2k.Subband;
import dev.weft.models.j2k.internal.Filter;
import dev.weft.models.j2k.internal.ht.FileLayout;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Where indices wait. A stripe's coarsest packet comes first in the file but is ready last, so each subband has a ring
 * of rows that covers the stripe being coded, the wavelet's lag, and a stripe more to keep the input moving.
 */
public final class RingLayout {
    /** A subband's row within a stripe, and its column. */
    record Place(Num subband, Num component, Num row, Num column) {}

    /** More clocks than pass from a stripe's last pixel to its first read, and from its last read to the next pixel. */
    private static final int LATENCY = 384;

    private final FileLayout file;
    private final DwtFormat format;
    private final int maxWidth;
    private final int steps;
    private final Memory storage;

    public RingLayout(FileLayout file, int maxWidth) {
        this(file, maxWidth, Memory.ON_CHIP);
    }

    public RingLayout(FileLayout file, int maxWidth, Memory storage) {
        Ranges.requireWidth(maxWidth);
        this.file = file;
        this.maxWidth = maxWidth;
        this.storage = storage;
        format = file.format();
        steps = Filter.of(format.mode()).steps();
    }

    public FileLayout file() {
        return file;
    }

    public int maxWidth() {
        return maxWidth;
    }

    public boolean isExternal() {
        return storage == Memory.EXTERNAL;
    }

    public int levels() {
        return format.levels();
    }

    /** The rows of pixels after a stripe until it is complete. Each level lags by a row of its own for each step. */
    public int lag() {
        return steps * (file.stripeRows() - 1) - file.stripeRows() / 2 + 1;
    }

    /**
     * The rows of pixels that may have entered, from the first of the oldest stripe that is kept. Spare rows cover the
     * pipelines' latency, and a spare stripe an external memory's.
     */
    public int rowsAhead() {
        int spare = isExternal() ? file.stripeRows() : Math.min(1 + (LATENCY - 1) / maxWidth, file.stripeRows());
        return 2 * file.stripeRows() + lag() + spare;
    }

    /** The same when the wavelet drains at a frame's end, and gives up all that it holds. */
    int rowsAheadAtEnd() {
        return rowsAhead() / file.stripeRows() * file.stripeRows();
    }

    int rowsInStripe(int level) {
        return file.stripeRows() >> level;
    }

    /** Of each of a level's subbands: all that the rows ahead can give. */
    int ringRows(int level) {
        int rows = rowsAhead();
        for (int i = 0; i < level; i++) {
            rows = (rows - steps + 1) / 2;
        }
        return Math.max(rows, rowsAheadAtEnd() >> level);
    }

    /** The rows that may be half written: in each level and component, one for even and one for odd columns. */
    int tracks() {
        return 2 * levels() * format.components();
    }

    /** The words of all rings. */
    public int words() {
        return unit() * firstUnit(format.subbands().size(), 0);
    }

    /** Those of the levels after the first, which come before its. */
    int coarseWords() {
        return unit() * firstUnit(format.subbands().size() - 3, 0);
    }

    /** Of a level-1 index, with its sign. */
    public int fineBits() {
        return bits(file.subbands(levels()));
    }

    /** Of any index, and at least 8. */
    public int indexBits() {
        return bits(format.subbands());
    }

    public long bits() {
        return (long) words() * fineBits() + (long) coarseWords() * (indexBits() - fineBits());
    }

    private int bits(List<Subband> subbands) {
        return 1 + subbands.stream().mapToInt(file::magnitudeBits).reduce(7, Math::max);
    }

    /** What the coder must hold: the largest packet. Level 2's has half the indices of level 1's. */
    public Capacity capacity() {
        return new Capacity(rowsInStripe(1), 3, Math.max(fineBits(), (indexBits() + 1) / 2));
    }

    /** The words in a row of the deepest level. External memory is cheap, so there it is whole runs and needs no adder. */
    int unit() {
        int least = (maxWidth - 1) / file.stripeRows() + 1;
        return isExternal() ? Math.max(Bursts.RUN, Integer.highestOneBit(2 * least - 1)) : least;
    }

    private int firstUnit(int subband, int component) {
        return IntStream.range(0, subband * format.components() + component)
                .map(ring -> format.subbands().get(ring / format.components()).level())
                .map(level -> ringRows(level) * rowsInStripe(level))
                .sum();
    }

    /** A value for each subband, by its place in {@link Subband#all}. */
    Num table(Num subband, ToIntFunction<Subband> value) {
        return Tables.of(subband, i -> value.applyAsInt(format.subbands().get(i)));
    }

    /** The level less one, by which parts are selected. */
    Num depth(Num subband) {
        return table(subband, each -> each.level() - 1);
    }

    /** One of the values that a function gives for each level. */
    Num byLevel(Num depth, IntFunction<Num> ofLevel) {
        return depth.select(IntStream.rangeClosed(1, levels()).mapToObj(ofLevel).toList());
    }

    /** The word that holds a place, given the row at which its stripe begins. A column beyond its row gives any. */
    Num address(Pipeline pipe, Place place, Num depth, Num start) {
        var rows = byLevel(depth, level -> Num.of(ringRows(level)));
        var onward = pipe.stage(start.plus(place.row()));
        var beyond = onward.minus(pipe.stage(rows));
        var row = pipe.stage(beyond.atLeast(0)
                .mux(beyond, onward)
                .modulo(unsigned(range(0, ringRows(1) - 1L).width())));
        int components = format.components();
        var firstUnits = Rom.of(format.subbands().size() * 4, i -> firstUnit(i / 4, Math.min(i % 4, components - 1)));
        var ring =
                pipe.at(row, Vec.of(List.of(place.subband(), place.component().widen(unsigned(2)))));
        var first = pipe.stage(firstUnits.at(ring.get(0).shiftLeft(2).plus(ring.get(1))));
        var rowUnits = pipe.stage(byLevel(
                depth, level -> row.times(rowsInStripe(level)).round(0, FLOOR).modulo(unitRange(level))));
        var units = pipe.stage(first.plus(rowUnits)
                .modulo(unsigned(range(0, words() / unit() - 1L).width())));

        var address = pipe.timesByShifts(units, Num.of(unit())).plus(place.column());
        return pipe.stage(address.round(0, FLOOR).modulo(addresses()));
    }

    NumType addresses() {
        return unsigned(range(0, words() - 1L).width());
    }

    private NumType unitRange(int level) {
        return unsigned(
                range(0, (long) ringRows(level) * rowsInStripe(level) - 1).width());
    }
}
