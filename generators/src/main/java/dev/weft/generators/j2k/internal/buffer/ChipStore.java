package dev.weft.generators.j2k.internal.buffer;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.generators.j2k.internal.Places;
import dev.weft.models.j2k.Subband;

/** A block RAM for each level, only as wide as that level's indices. It takes a write and a read in every clock. */
public final class ChipStore extends Store {
    record Access(Bool valid, Num level, Num address) implements Bundle<Access> {}

    private final Layout layout;

    public ChipStore(Layout layout) {
        super(layout);
        this.layout = layout;
        Layout.requireRam(
                layout.words(1), "level 1's code-blocks", "set storage=external, or reduce max-width or codeblock");
        describe("A RAM for each level, which holds its subbands column by column: both bands of a column together.");
        var write = access(writes.map(Write::cell)).named("writing");
        var read = access(reads).named("reading");
        var data = delay(writes.data.data(), 1);

        var fetchedLevel = delay(read.level(), 1);
        Num fetched = Num.of(0);
        for (int level = 1; level <= layout.levels(); level++) {
            if (layout.words(level) > 0) {
                var words = ram(layout.index(level), layout.words(level))
                        .inBlockRam()
                        .named("level_" + level);
                var addresses = range(0, layout.words(level) - 1L);
                var writing = write.valid().and(write.level().is(level));
                var reading = read.valid().and(read.level().is(level));
                words.write(
                        writing, write.address().assume(addresses, writing), data.assume(layout.index(level), writing));
                var word = words.read(reading, read.address().assume(addresses, reading))
                        .named("word_" + level);
                fetched = fetchedLevel.is(level).mux(word, fetched);
            }
        }
        var arriving = delayFlag(read.valid());
        answers.assign(stream(arriving, fetched));
    }

    /** Takes every word at once, and gives its place one clock later. */
    private Access access(Stream<Cell> cells) {
        cells.ready.assign(true);
        var cell = cells.data;
        var firstColumns = layout.table(layout::firstColumn);
        var levels = layout.table(Subband::level);
        var column = firstColumns.at(cell.subband()).plus(Places.interleaved(cell.x(), cell.component()));
        var address = Bits.concat(column, cell.slot(), cell.row()).toUnsigned();
        var late = delayFlag(cells.valid);
        return new Access(late, delay(levels.at(cell.subband()), 1), delay(address, 1));
    }
}
