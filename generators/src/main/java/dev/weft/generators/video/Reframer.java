package dev.weft.generators.video;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Commented;
import dev.weft.dsl.Component;
import dev.weft.dsl.Data;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.dsl.Type;
import dev.weft.models.video.ReframerModel;
import java.util.Collections;
import java.util.stream.IntStream;

/**
 * Makes whole frames of marked words, whatever is wrong with them, for a core that ends frames by count. Its model is
 * {@link ReframerModel}. A {@link PixelSink} places one in a line:
 *
 * <pre>{@code
 * marks = input(Marks.TYPE).named("in");
 * var reframer = reframer(marks, new FrameSize(width, height), maxWidth);
 * core.width.assign(reframer.settings.width());
 * core.height.assign(reframer.settings.height());
 * out = outputStream(reframer.out.through(core));
 * outDamaged = output(reframer.damagedAt(out, out.data.last()));
 * error = output(reframer.error);
 * }</pre>
 *
 * @param <S> what is read with a frame's first word
 */
public final class Reframer<S extends Data<S> & FrameSettings> extends Component implements StreamPart<Bits, Bits> {
    private record Shape(
            @Commented("in a row") Num words,
            Num rows,
            Bool oneWord,
            Bool oneRow,
            @Commented("too wide, or of size 0") Bool unfit)
            implements Bundle<Shape> {
        static Shape of(FrameSettings size, int pixels, int maxWidth) {
            var width = size.width();
            var height = size.height();
            var words = width.plus(pixels - 1L)
                    .shiftRight(Integer.numberOfTrailingZeros(pixels))
                    .round(0, FLOOR);
            int bits = range(0, (maxWidth + pixels - 1L) / pixels).width();
            var unfit = width.is(0).or(height.is(0)).or(width.above(maxWidth));
            return new Shape(words.modulo(1L << bits), height, width.atMost(pixels), height.is(1), unfit);
        }
    }

    private record Held(Bits data, Marks marks, Shape shape) implements Bundle<Held> {}

    /** Whose last results are yet to leave the core. A further frame waits. */
    private static final int FRAMES_IN_FLIGHT = 4;

    public final Stream<Bits> in;
    public final Marks marks = input(Marks.TYPE).named("in");
    public final S offered;

    /** Each frame has just the words that its size calls for. Padding is mid-grey. */
    public final Stream<Bits> out;

    /** Beside a frame's first word in {@link #out}. */
    public final S settings;

    /** True from the first word of a frame that is too wide or of size 0, until that of a good one. It is dropped. */
    public final Bool error;

    final Bool ending = input(Bool.TYPE).commented("a frame's last result is on offer");
    final Bool resultReady = input(Bool.TYPE);
    final Bool damaged;

    /**
     * @param samples in each pixel
     * @param pixels in each word: a power of two. Each row starts a new word
     */
    public Reframer(int sampleBits, int samples, int pixels, Type<S> settings, int maxWidth) {
        describe("Gives a whole frame for each first word: pads short rows and frames, and crops long ones.");
        describe("Words outside a frame are dropped, and so is a frame that is wider than " + maxWidth
                + " or of size 0.");
        in = inputStream(Type.bits(sampleBits * samples * pixels));
        offered = input(settings);

        comment("Hold a word, with what its size would mean if it were a frame's first");
        var held = in.carrying(new Held(in.data, marks, Shape.of(offered, pixels, maxWidth)))
                .registered();
        var mark = held.data.marks();
        var stated = held.data.shape();
        var frame = register(settings);
        when(in.ready, () -> frame.assign(offered));
        this.settings = output(frame);

        comment("Pass it, drop it, or let it wait behind padding");
        var inFrame = register(false).commented("a frame has begun, and lacks words");
        var shortRow = register(false).commented("the row's last word has come early");
        var longRow = register(false).commented("the row is full, and its last word is yet to come");
        var room = wire(Bool.TYPE);
        var begins = held.valid.and(mark.first());
        var padding = shortRow.or(inFrame.and(begins));
        var unwanted = mark.first().mux(stated.unfit(), longRow.or(inFrame.not()));
        var words = held.haltWhen(padding.or(mark.first().andNot(room))).filter(unwanted.not());
        var grey = Bits.concat(Collections.nCopies(samples * pixels, Bits.of(sampleBits, 1L << (sampleBits - 1))));
        out = outputStream(stream(padding.or(words.valid), padding.mux(grey, words.data.data())));
        var passes = words.takeWhen(out.ready);
        var dropped = held.fire().and(unwanted);
        var refused = register(false);
        when(begins.andNot(inFrame).and(room), () -> refused.assign(stated.unfit()));
        error = output(refused);

        comment("Count what leaves. The ends are worked out a word ahead");
        var kept = register(stated.type());
        var shape = inFrame.mux(kept, stated);
        kept.assign(shape);
        var x = register(unsigned(shape.words().width() + 1), 2).commented("of the next word, from 1");
        var y = register(unsigned(16)).commented("of the next row, from 1");
        var rowEndsAhead = register(Bool.TYPE);
        var lastRowAhead = register(Bool.TYPE);
        var endsRow = inFrame.mux(rowEndsAhead, stated.oneWord());
        var lastRow = inFrame.mux(lastRowAhead, stated.oneRow());
        var nextRow = inFrame.mux(y, Num.of(2));
        when(out.fire(), () -> {
            inFrame.assign(endsRow.and(lastRow).not());
            when(endsRow, () -> x.assign(2)).otherwise(x::increment);
            y.assign(nextRow.plus(endsRow.toNum()).modulo(unsigned(16)));
            rowEndsAhead.assign(endsRow.mux(shape.oneWord(), x.is(shape.words())));
            lastRowAhead.assign(endsRow.mux(nextRow.is(shape.rows()), lastRow));
            shortRow.assign(shortRow.or(passes.and(mark.last())).andNot(endsRow));
            longRow.assign(passes.and(endsRow).andNot(mark.last()));
        });
        longRow.clearWhen(dropped.and(mark.last()));

        var fault = padding.or(passes.and(endsRow.xor(mark.last())))
                .or(dropped.andNot(mark.first()).andNot(refused));
        damaged = output(verdict(out.fire().andNot(inFrame), fault, room));
    }

    /** Whether the core's result on offer is the last of a damaged frame. Call it once, where this is an instance. */
    public Bool damagedAt(Stream<?> results, Bool last) {
        ending.assign(results.valid.and(last));
        resultReady.assign(results.ready);
        return damaged;
    }

    private Bool verdict(Bool starts, Bool fault, Bool room) {
        comment("Keep a flag for each frame in the core. The latest may be set until its last result is on offer");
        var started = delayFlag(starts);
        var faulty = delayFlag(fault);
        var frames = register(range(0, FRAMES_IN_FLIGHT), 0);
        frames.countUpDown(started, ending.and(resultReady));
        room.assign(frames.plus(started.toNum()).below(FRAMES_IN_FLIGHT));
        var flags = register(Type.bits(FRAMES_IN_FLIGHT)).commented("the latest frame's is lowest");
        when(started, () -> flags.assign(Bits.concat(flags.slice(FRAMES_IN_FLIGHT - 2, 0), faulty)))
                .elseWhen(
                        faulty.andNot(ending.and(frames.is(1))),
                        () -> flags.assign(flags.or(Bits.of(FRAMES_IN_FLIGHT, 1))));
        var oldest = frames.modulo(FRAMES_IN_FLIGHT)
                .select(IntStream.range(0, FRAMES_IN_FLIGHT)
                        .mapToObj(count -> flags.bit(Math.floorMod(count - 1, FRAMES_IN_FLIGHT)))
                        .toList());
        return ending.and(oldest);
    }
}
