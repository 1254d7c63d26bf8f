package dev.weft.generators.encoder.internal;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.generators.Multipliers;
import dev.weft.generators.dct.Datapath;
import dev.weft.generators.encoder.EncoderOptions;
import dev.weft.generators.encoder.internal.strip.StripBuffer;
import dev.weft.generators.encoder.internal.strip.StripLayout;
import dev.weft.generators.quant.CoefficientLanes;
import dev.weft.generators.quant.ColumnQuantizer;
import dev.weft.generators.quant.Descaler;
import dev.weft.generators.quant.LoadableQuantizer;
import dev.weft.generators.quant.Quantizer;
import dev.weft.generators.video.RasterPixel;
import dev.weft.models.dct.Architecture;
import dev.weft.models.dct.DctFormat;
import dev.weft.models.encoder.EncoderFormat;
import dev.weft.models.quant.BlockOrder;
import dev.weft.models.quant.QuantTables;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A track's way from rows of pixels to blocks of quantised levels. */
public final class TrackEncoder extends Component implements StreamPart<RasterPixel, CoefficientLanes> {
    public final Stream<RasterPixel> in;

    /** One word before each frame. */
    public final Stream<Num> widths = inputStream(unsigned(16));

    /** Present if the steps are loadable. */
    public final Optional<FrameSteps> steps;

    /** {@code last} ends a segment. */
    public final Stream<CoefficientLanes> out;

    /** For each segment, whether it ends the frame. */
    public final Stream<Bool> endsFrame = outputStream(Bool.TYPE);

    private final NumType level;

    public TrackEncoder(EncoderFormat format, EncoderOptions options, StripLayout layout, NumType level) {
        this.level = level;
        entity(layout.track().name() + "_track");
        describe("  strips -> transform -> quantizer");
        steps = format.loadable() ? Optional.of(input(FrameSteps.TYPE).named("steps")) : Optional.empty();
        var strips = instance(new StripBuffer(layout));
        in = inputStream(strips.in.type());
        strips.widths.assign(widths);
        var blocks = in.through(strips)
                .through("transform", new BlockTransform(format.dct(), transformPath(format.dct(), options)));
        var released = steps.map(given -> afterHeader(blocks, given)).orElse(blocks);
        var used = format.loadable() ? format : ownTables(format, layout.track());
        out = outputStream(quantized(segmented(released, layout.track(), format), used, options.datapath()));
    }

    /**
     * A scaled AAN transform has few constants, which are cheap as shifts and adds. The widest encoders make them so, since
     * multiplier blocks lie far apart and would set their clock.
     */
    public static boolean shiftsAndAdds(DctFormat format, EncoderOptions options) {
        return options.pixelsPerClock() >= 4 && format.architecture() == Architecture.AAN && format.scaled();
    }

    private static Datapath transformPath(DctFormat format, EncoderOptions options) {
        var given = options.datapath();
        return shiftsAndAdds(format, options)
                ? new Datapath(given.lanes(), Multipliers.LOGIC, given.transpose())
                : given;
    }

    /** A track whose components share a table has no use for the others. */
    private static EncoderFormat ownTables(EncoderFormat format, Track track) {
        var table = format.quant().of(track.first());
        return IntStream.rangeClosed(track.first(), track.last())
                        .mapToObj(format.quant()::of)
                        .allMatch(table::equals)
                ? format.withQuant(new QuantTables(List.of(table)))
                : format;
    }

    private Stream<CoefficientLanes> afterHeader(Stream<CoefficientLanes> blocks, FrameSteps given) {
        comment("A frame waits until its header is written, and so until its steps are in force");
        var released =
                register(false).clearWhen(blocks.fire().and(blocks.data.last())).setWhen(given.complete());
        return blocks.haltWhen(released.not());
    }

    private Stream<CoefficientLanes> segmented(Stream<CoefficientLanes> frames, Track track, EncoderFormat format) {
        if (format.restart() == 0) {
            endsFrame.assign(stream(Bool.of(true), Bool.of(true)));
            return frames;
        }
        var segmenter = instance(new Segmenter(frames.type(), track, format.restart()));
        endsFrame.assign(segmenter.endsFrame);
        return frames.through(segmenter);
    }

    private Stream<CoefficientLanes> quantized(
            Stream<CoefficientLanes> coefficients, EncoderFormat format, Datapath datapath) {
        var type = coefficients.data.data().get(0).type();
        var multipliers = datapath.multipliers();
        if (datapath.lanes() > 1) {
            var quantizer = instance(new ColumnQuantizer(format, type, level, multipliers));
            steps.ifPresent(given -> quantizer.load.orElseThrow().assign(given.load()));
            return coefficients.through(quantizer);
        }
        var single = coefficients.map(CoefficientLanes::only);
        int bits = format.reciprocalBits();
        if (steps.isEmpty()) {
            return single.through(new Quantizer(
                            format.quant(), BlockOrder.ZIGZAG, format.dct(), type, level, bits, multipliers))
                    .map(CoefficientLanes::single);
        }
        var plain = format.dct().scaled() ? single.through(new Descaler(type, format.dct(), multipliers)) : single;
        var quantizer = instance(new LoadableQuantizer(
                plain.data.data().type(), level, format.quant().size(), bits, multipliers));
        quantizer.load.assign(steps.get().load());
        return plain.through(quantizer).map(CoefficientLanes::single);
    }
}
