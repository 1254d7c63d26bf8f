package dev.weft.generators.j2k;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.generators.Multipliers;
import dev.weft.generators.j2k.internal.Ranges;
import dev.weft.generators.j2k.internal.wavelet.ColourTransform;
import dev.weft.generators.j2k.internal.wavelet.LevelRing;
import dev.weft.generators.j2k.internal.wavelet.Numbering;
import dev.weft.generators.j2k.internal.wavelet.Sample;
import dev.weft.generators.j2k.internal.wavelet.Tagged;
import dev.weft.generators.video.FrameSize;
import dev.weft.generators.video.Framer;
import dev.weft.generators.video.PixelSink;
import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.j2k.DwtModel;
import dev.weft.models.j2k.Mode;
import java.util.Optional;

/**
 * JPEG 2000's level shift, colour transform and wavelet transform, at one sample per clock and with line buffers only.
 * Its model is {@link DwtModel}.
 *
 * <pre>
 * framer -> colour transform -> level 1 -+---------- HL, LH, HH ----------+-> numbering -> out
 *                                        +- LL -> queue -> deeper levels -+
 * </pre>
 *
 * All deeper levels together have a third as many samples as level 1, and so share one engine.
 */
public final class J2kDwt extends PixelSink implements StreamPart<Bits, Coefficient> {
    /** Pixels in raster order, with R in the high bits. {@link #rgb} and {@link #gray} give it a type. */
    public final Stream<Bits> in;

    /** Read with a frame's first pixel, as is {@link #height}. */
    public final Num width = input(unsigned(16));

    public final Num height = input(unsigned(16));
    public final Stream<Coefficient> out;

    /** Whether the latest frame was dropped, for being too wide or having no pixels. */
    public final Bool error;

    /** In a transform with prompt rows, whether a frame whose pixels have all entered may drain. */
    final Optional<Bool> mayDrain;

    private final DwtFormat format;
    private final Multipliers multipliers;
    private final int maxWidth;
    private final LevelRing.RowEnds rowEnds;
    private final Num lastColumn;

    public J2kDwt(DwtFormat format, int maxWidth, Multipliers multipliers) {
        this(format, maxWidth, multipliers, LevelRing.RowEnds.LATE);
    }

    J2kDwt(DwtFormat format, int maxWidth, Multipliers multipliers, LevelRing.RowEnds rowEnds) {
        Ranges.requireWidth(maxWidth);
        this.format = format;
        this.multipliers = multipliers;
        this.maxWidth = maxWidth;
        this.rowEnds = rowEnds;
        mayDrain = rowEnds == LevelRing.RowEnds.PROMPT
                ? Optional.of(input(Bool.TYPE).named("may_drain"))
                : Optional.empty();
        describe("JPEG 2000's " + (format.mode() == Mode.LOSSY ? "9/7" : "5/3") + " wavelet transform, to level "
                + format.levels() + ". A frame begins when the one before has left.");
        in = pixelStream(ColourTransform.space(format), format.sampleBits(), "format's components");

        comment("Hold the frame's size until its last coefficient has left the engines");
        var size = new FrameSize(width, height);
        var framer = instance(new Framer<>(in.data.width(), size.type(), maxWidth));
        framer.offered.assign(size);
        error = output(framer.error);
        var frame = framer.frames;
        lastColumn = delay(frame.data.width().minus(1).assume(range(0, maxWidth - 1L), frame.valid), 1, frame.valid);

        comment("From pixels to coefficients. Between frames the engines are held in reset");
        // The two stages also give the engines time to learn the frame's width.
        var samples = in.through(framer)
                .through("colour", new ColourTransform(format, multipliers))
                .decoupled();
        var idle = domain().reset().or(frame.valid.not());
        var merged = inDomain(domain().withReset(idle), () -> transformed(samples));

        frame.takeWhen(merged.fire().and(merged.data.endsFrame()));
        out = outputStream(merged.decoupled().through(new Numbering(format, maxWidth)));
    }

    private Stream<Tagged> transformed(Stream<Sample> samples) {
        var first = engine("first", 1, 1, mayDrain.orElse(Bool.of(true)));
        var fine = samples.through(first);
        if (format.levels() == 1) {
            return fine;
        }
        comment("Level 1's LL goes on to the deeper levels, whose coefficients take the turns that it leaves free");
        var isDetail = fine.data.isDetail().toNum();
        var ways = fine.route(isDetail, 2);
        var coarse = ways.get(0)
                .map(low -> Sample.of(low, format))
                .queued("lows", LevelRing.QUEUE)
                .through(engine("deeper", 2, format.levels(), first.finished));
        var merged = ways.get(1).merge(coarse);
        return merged;
    }

    private LevelRing engine(String name, int firstLevel, int lastLevel, Bool mayFinish) {
        var engine = instance(name, new LevelRing(format, firstLevel, lastLevel, maxWidth, multipliers, rowEnds));
        engine.lastColumn.assign(lastColumn);
        engine.mayFinish.assign(mayFinish);
        return engine;
    }
}
