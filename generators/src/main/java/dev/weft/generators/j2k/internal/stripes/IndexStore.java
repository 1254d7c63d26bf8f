package dev.weft.generators.j2k.internal.stripes;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.generators.j2k.BurstPort;
import dev.weft.generators.j2k.internal.ht.QuadSample;
import dev.weft.models.j2k.internal.ht.FileLayout;
import java.util.Optional;

/** Keeps the rings' words. A write and a read of one word are a stripe's completion or release apart. */
abstract class IndexStore extends Component {
    /**
     * @param track which of the rows that are being written it belongs to. Each comes from left to right
     * @param completes whether it is the last of a stripe to come
     */
    record Write(Bool enable, Num address, Num data, Num track, Bool endsRow, Bool completes) implements Bundle<Write> {
        static Type<Write> type(RingLayout layout) {
            return Type.bundle(Write.class)
                    .with(Write::address, layout.addresses())
                    .with(Write::data, signed(layout.indexBits()))
                    .with(Write::track, range(0, layout.tracks() - 1L));
        }
    }

    /**
     * @param lower whether it lies in the second of the two rows that are being read
     * @param lastColumn of its code-block, as is {@code column}
     * @param releases whether a stripe's reads are over. That may come without {@code enable}
     */
    record Read(Bool enable, Num address, QuadSample marks, Bool lower, Num column, Num lastColumn, Bool releases)
            implements Bundle<Read> {
        static Type<Read> type(RingLayout layout) {
            var columns = unsigned(FileLayout.BLOCK_WIDTH_BITS);
            return Type.bundle(Read.class)
                    .with(Read::address, layout.addresses())
                    .with(Read::marks, QuadSample.type(range(0, 0)))
                    .with(Read::column, columns)
                    .with(Read::lastColumn, columns);
        }
    }

    final Write write;

    /** While this is false, no further write may be set on its way. */
    final Bool room = output(Bool.TYPE);

    /** Whether a stripe has just become fit to be read. */
    final Bool completed = output(Bool.TYPE);

    final Read read;

    /** A word for each read, in order. */
    final Stream<QuadSample> out;

    /** Whether a stripe has just become fit to be overwritten. */
    final Bool released = output(Bool.TYPE);

    /** The most reads whose words may not have left. */
    final int pendingReads;

    IndexStore(RingLayout layout, int pendingReads) {
        this.pendingReads = pendingReads;
        write = input(Write.type(layout));
        read = input(Read.type(layout));
        out = outputStream(QuadSample.type(signed(layout.indexBits())));
    }

    Optional<BurstPort> memory() {
        return Optional.empty();
    }

    /** An index with its marks. Padding is 0, whatever was read for it. */
    static QuadSample answer(QuadSample marks, Num index) {
        return marks.with(marks.outside().mux(Num.of(0), index));
    }
}
