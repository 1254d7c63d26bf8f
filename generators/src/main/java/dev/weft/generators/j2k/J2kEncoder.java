package dev.weft.generators.j2k;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.generators.encoder.Rate;
import dev.weft.generators.huffman.Beat;
import dev.weft.generators.j2k.internal.ht.QuadSample;
import dev.weft.generators.j2k.internal.packets.BackEnd;
import dev.weft.generators.j2k.internal.rate.Budgeted;
import dev.weft.generators.j2k.internal.rate.RateController;
import dev.weft.generators.j2k.internal.stripes.Bursts;
import dev.weft.generators.j2k.internal.stripes.Frame;
import dev.weft.generators.j2k.internal.stripes.RingLayout;
import dev.weft.generators.j2k.internal.stripes.RowGate;
import dev.weft.generators.j2k.internal.stripes.StripeBuffer;
import dev.weft.generators.j2k.internal.wavelet.ColourTransform;
import dev.weft.generators.j2k.internal.wavelet.LevelRing;
import dev.weft.generators.video.Framer;
import dev.weft.generators.video.Framing;
import dev.weft.generators.video.Marks;
import dev.weft.generators.video.PixelSink;
import dev.weft.models.j2k.Mode;
import dev.weft.models.j2k.Quantization;
import dev.weft.models.j2k.internal.ht.FileLayout;
import dev.weft.models.j2k.internal.rate.Coarseness;
import java.util.List;
import java.util.Optional;

/**
 * From pixels to a whole HTJ2K codestream, at a sample in each clock and with no frame store. Its model is {@link
 * dev.weft.models.j2k.ht.HtEncoderModel}, or with a budget {@link dev.weft.models.j2k.ht.HtRateModel}.
 *
 * <pre>{@code
 * var steps = Quantization.standard(DwtFormat.of(Mode.LOSSLESS, 12, 1, 3));
 * var encoder = instance(new J2kEncoder(steps, J2kEncoderOptions.of(2048)));
 * encoder.gray().assign(pixels);
 * }</pre>
 *
 * <pre>
 * framer -> row gate -> wavelet -> quantiser -> stripe buffer -> block coder -> file writer -> out
 *              ^----------------- room ---------------+
 * </pre>
 *
 * Indices wait for their turn in the file, and coded bytes only for their packet's header. Both have bounds that hold for
 * any picture, so nothing can overflow.
 */
public final class J2kEncoder extends PixelSink implements StreamPart<Bits, Beat> {
    /** Pixels in raster order, with R in the high bits. {@link #rgb} and {@link #gray} give it a type. */
    public final Stream<Bits> in;

    /** Present with {@link Framing#MARKS}, as is {@link #outDamaged}. */
    public final Optional<Marks> marks;

    /** Read with a frame's first pixel, as is {@link #height}. */
    public final Num width = input(unsigned(16));

    public final Num height = input(unsigned(16));
    /**
     * Present with {@link Rate#CONTROLLED}, as is {@link #report}. The most bytes that the file may have, or 0 for no limit,
     * read with the width.
     */
    public final Optional<Num> frameBytes;

    public final Stream<Beat> out;

    /** Beside each beat. */
    public final Optional<BudgetReport> report;

    /** With a file's last beat, whether its frame was padded or cropped. */
    public final Optional<Bool> outDamaged;

    /** Whether the latest frame was dropped, for being too wide, having no pixels, or a budget below the least. */
    public final Bool error;

    /** Present with external storage. */
    public final Optional<BurstPort> memory;

    /** The transform must have 3 to 5 levels. */
    public J2kEncoder(Quantization quantization, J2kEncoderOptions options) {
        var format = quantization.dwt();
        int maxWidth = options.maxWidth();
        var layout = new RingLayout(new FileLayout(quantization), maxWidth, options.storage());
        describe("A " + (format.mode() == Mode.LOSSY ? "lossy" : "lossless")
                + " HTJ2K encoder: pixels in raster order to the bytes of a codestream.");
        in = pixelStream(ColourTransform.space(format), format.sampleBits(), "format's components");
        marks = options.framing() == Framing.MARKS
                ? Optional.of(input(Marks.TYPE).named("in"))
                : Optional.empty();

        boolean controlled = options.rate() == Rate.CONTROLLED;
        frameBytes = controlled ? Optional.of(input(RateController.BUDGET).named("frame_bytes")) : Optional.empty();

        comment("From pixels to indices");
        var offered = new Budgeted(width, height, frameBytes.orElse(Num.of(0)));
        var reframer = marks.map(given -> reframer(given, offered, maxWidth));
        var framer = instance(new Framer<>(in.data.width(), offered.type(), maxWidth));
        framer.offered.assign(reframer.map(whole -> whole.settings).orElse(offered));
        var gate = instance(new RowGate(layout, in.data.width()));
        var dwt = instance(new J2kDwt(format, maxWidth, options.multipliers(), LevelRing.RowEnds.PROMPT));
        var size = framer.frames.data;
        var frameWidth = size.width().modulo(unsigned(range(0, maxWidth).width()));
        dwt.mayDrain.orElseThrow().assign(gate.mayDrain);
        dwt.width.assign(frameWidth);
        dwt.height.assign(size.height());
        var coefficients = reframer.map(whole -> whole.out)
                .orElse(in)
                .through(framer)
                .through(gate)
                .through(dwt);
        var indices = format.mode() == Mode.LOSSY
                ? coefficients.through("quantizer", new J2kQuantizer(quantization, maxWidth, options.multipliers()))
                : coefficients;

        comment("From indices to code-blocks");
        var buffer = instance("stripes", new StripeBuffer(layout, indices.type()));
        var announced = controlled ? framer.frames.fork(2) : List.of(framer.frames);
        buffer.frames.assign(announced
                .get(0)
                .carrying(new Frame(frameWidth.assume(range(0, maxWidth), framer.frames.valid), size.height())));
        gate.released.assign(buffer.released);
        memory = buffer.memory.map(inner -> inner.exportedAs(
                output(inner.command().type()), input(inner.response().type()), input(unsigned(32))));

        comment("From code-blocks to a file");
        var files = controlled ? new Coarseness(layout.file()).files() : List.of(layout.file());
        var backEnd = instance(new BackEnd(layout, files, options.outputBytes()));
        var blocks = indices.through(buffer);
        var control = controlled
                ? Optional.of(steer(layout, buffer, blocks, announced.get(1).map(Budgeted::bytes), backEnd))
                : Optional.<RateController>empty();
        if (control.isEmpty()) {
            backEnd.in.assign(blocks);
            backEnd.slots.assign(buffer.slots);
            backEnd.frames.assign(buffer.current);
            backEnd.listed.assign(backEnd.coded);
            backEnd.variant.assign(0);
        }

        var beats = backEnd.out;
        var refused = control.map(rate -> rate.refused).orElse(Bool.of(false));
        out = outputStream(controlled ? beats.filter(refused.not()) : beats);
        outDamaged = reframer.map(
                whole -> output(whole.damagedAt(beats, beats.data.last())).named("out_damaged"));
        report = control.map(rate -> output(rate.reportWith(beats.data.last())).named("out"));
        error = output(reframer.map(whole -> whole.error).orElse(framer.error).or(refused));
    }

    /** Places rate control between the buffer and the back end. */
    private RateController steer(
            RingLayout layout, StripeBuffer buffer, Stream<QuadSample> blocks, Stream<Num> budgets, BackEnd backEnd) {
        var rate = instance("rate", new RateController(layout, backEnd.coded.type()));
        var slots = buffer.slots.fork(2);
        rate.budgets.assign(budgets.registered());
        rate.frames.assign(buffer.current);
        rate.slots.assign(slots.get(0));
        rate.coded.assign(backEnd.coded);
        rate.header.assign(backEnd.progress);
        rate.fileEnds.assign(backEnd.out.fire().and(backEnd.out.data.last()));
        backEnd.in.assign(blocks.through(rate));
        backEnd.slots.assign(slots.get(1));
        backEnd.frames.assign(rate.planned);
        backEnd.listed.assign(rate.admitted);
        backEnd.variant.assign(rate.scale);
        return rate;
    }

    /** The bytes of external memory that an encoder of that width uses from its base address up. */
    public static long memoryBytes(Quantization quantization, int maxWidth) {
        return new Bursts(new RingLayout(new FileLayout(quantization), maxWidth, BufferOptions.Memory.EXTERNAL))
                .bytes();
    }
}
