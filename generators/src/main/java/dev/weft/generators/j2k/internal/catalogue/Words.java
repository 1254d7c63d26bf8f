package dev.weft.generators.j2k.internal.catalogue;

import dev.weft.dsl.Data;
import dev.weft.dsl.Stream;
import dev.weft.generators.Trial;
import dev.weft.generators.internal.stage.Values;
import dev.weft.generators.j2k.BlockWord;
import dev.weft.generators.j2k.Coefficient;
import dev.weft.models.j2k.CodeBlock;
import dev.weft.models.j2k.Coefficients;
import dev.weft.models.j2k.Orientation;
import dev.weft.models.j2k.Subband;
import dev.weft.models.picture.Picture;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Frames as the values on a stream, made a row or a block at a time.
 *
 * @param size the values in a word
 */
record Words(int size, long count, List<Supplier<long[]>> pieces) {
    /** The signals of a {@link Coefficient} and of a {@link BlockWord}. */
    static final int COEFFICIENT = 8;

    static final int BLOCK_WORD = 10;

    Supplier<PrimitiveIterator.OfLong> values() {
        return Values.inPieces(pieces.size(), () -> i -> pieces.get(i).get());
    }

    Trial.Traffic on(Stream<?> port, List<Data<?>> riders) {
        return new Trial.Traffic(port, riders, count, values());
    }

    /** Each pixel, then the width and the height. */
    static Words pixels(List<Picture> frames) {
        List<Supplier<long[]>> rows = new ArrayList<>();
        frames.forEach(frame -> IntStream.range(0, frame.height()).forEach(y -> rows.add(() -> row(frame, y))));
        return new Words(
                3,
                frames.stream()
                        .mapToLong(frame -> (long) frame.width() * frame.height())
                        .sum(),
                rows);
    }

    private static long[] row(Picture frame, int y) {
        var values = LongStream.builder();
        for (int x = 0; x < frame.width(); x++) {
            long pixel = 0;
            for (int channel = 0; channel < frame.channels(); channel++) {
                pixel = (pixel << frame.bits()) | frame.sample(x, y, channel);
            }
            values.add(pixel).add(frame.width()).add(frame.height());
        }
        return values.build().toArray();
    }

    /** In the order of their places in the picture, which is one of those that a quantiser or a buffer takes. */
    static Words inPlace(List<Coefficients> frames) {
        return coefficients(frames, frame -> new Packet(0, (long) frame.width() * frame.height() - 1));
    }

    /**
     * The same, with packets as the wavelet transform marks them. Level 1 gives its first detail before a deeper level
     * gives anything, and the deepest level ends last.
     */
    static Words transformed(List<Coefficients> frames) {
        return coefficients(frames, frame -> {
            int deepest = frame.levels() - 1;
            long lastRow = (frame.height() - 1L) >> deepest << deepest;
            long lastColumn = (frame.width() - 1L) >> deepest << deepest;
            return new Packet(
                    deepest > 0 && frame.width() + frame.height() > 2 ? 1 : 0, lastRow * frame.width() + lastColumn);
        });
    }

    /** The places of a frame's first and last word, counted row by row. */
    private record Packet(long start, long end) {}

    private static Words coefficients(List<Coefficients> frames, Function<Coefficients, Packet> marks) {
        List<Supplier<long[]>> rows = new ArrayList<>();
        frames.forEach(frame ->
                IntStream.range(0, frame.height()).forEach(y -> rows.add(() -> row(frame, y, marks.apply(frame)))));
        return new Words(COEFFICIENT, count(frames), rows);
    }

    private static long[] row(Coefficients frame, int row, Packet packet) {
        var values = LongStream.builder();
        for (int column = 0; column < frame.width(); column++) {
            int pitch = 1 << Subband.at(row, column, frame.levels()).level();
            long place = (long) row * frame.width() + column;
            for (int component = 0; component < frame.components(); component++) {
                values.add(frame.get(component, row, column))
                        .add(component)
                        .add(row)
                        .add(column);
                values.add(flag(row + pitch >= frame.height())).add(flag(column + pitch >= frame.width()));
                values.add(flag(place == packet.start() && component == 0));
                values.add(flag(place == packet.end() && component == frame.components() - 1));
            }
        }
        return values.build().toArray();
    }

    /** Puts a word of {@link #inPlace} or {@link #transformed} in its place. */
    static void store(long[] word, Coefficients frame) {
        frame.set((int) word[1], (int) word[2], (int) word[3], word[0]);
    }

    static Subband subbandOfCoefficient(long[] word, int levels) {
        return Subband.at((int) word[2], (int) word[3], levels);
    }

    /**
     * The blocks of each subband in their order. Blocks that end near each other in the picture stand together, so that
     * a bench need not hold many that have been overtaken.
     */
    static Words blocks(List<Coefficients> frames, int blockSize) {
        List<Supplier<long[]>> pieces = new ArrayList<>();
        for (var frame : frames) {
            Subband.all(frame.levels()).stream()
                    .flatMap(subband -> CodeBlock.of(frame, subband, blockSize).stream())
                    .sorted(Comparator.comparingInt(block -> block.row(block.width() * block.height() - 1)))
                    .forEach(block -> pieces.add(() -> words(block, frame)));
        }
        return new Words(BLOCK_WORD, count(frames), pieces);
    }

    private static long[] words(CodeBlock block, Coefficients frame) {
        int[] indices = block.read(frame);
        var values = LongStream.builder();
        for (int i = 0; i < indices.length; i++) {
            values.add(indices[i])
                    .add(block.component())
                    .add(block.subband().level())
                    .add(block.subband().orientation().code());
            values.add(block.x()).add(block.y()).add(block.width()).add(block.height());
            values.add(flag(i == 0)).add(flag(i == indices.length - 1));
        }
        return values.build().toArray();
    }

    /** What the tags of a word of {@link #blocks} say. */
    static CodeBlock block(long[] word, int blockSize) {
        return new CodeBlock(
                (int) word[1],
                subbandOfBlock(word),
                (int) word[4],
                (int) word[5],
                (int) word[6],
                (int) word[7],
                blockSize);
    }

    static Subband subbandOfBlock(long[] word) {
        return new Subband(Orientation.of((int) word[3]), (int) word[2]);
    }

    private static long flag(boolean set) {
        return set ? 1 : 0;
    }

    private static long count(List<Coefficients> frames) {
        return frames.stream()
                .mapToLong(frame -> (long) frame.width() * frame.height() * frame.components())
                .sum();
    }
}
