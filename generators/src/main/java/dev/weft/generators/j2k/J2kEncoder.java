package dev.weft.generators.j2k;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.generators.huffman.Beat;
import dev.weft.generators.j2k.internal.ht.BeatPacker;
import dev.weft.generators.j2k.internal.ht.SegmentCoder;
import dev.weft.generators.j2k.internal.packets.FileWriter;
import dev.weft.generators.j2k.internal.stripes.Bursts;
import dev.weft.generators.j2k.internal.stripes.Frame;
import dev.weft.generators.j2k.internal.stripes.RingLayout;
import dev.weft.generators.j2k.internal.stripes.RowGate;
import dev.weft.generators.j2k.internal.stripes.StripeBuffer;
import dev.weft.generators.j2k.internal.wavelet.ColourTransform;
import dev.weft.generators.j2k.internal.wavelet.LevelRing;
import dev.weft.generators.video.FrameSize;
import dev.weft.generators.video.Framer;
import dev.weft.generators.video.Framing;
import dev.weft.generators.video.Marks;
import dev.weft.generators.video.PixelSink;
import dev.weft.models.j2k.Mode;
import dev.weft.models.j2k.Quantization;
import dev.weft.models.j2k.internal.ht.FileLayout;
import java.util.Optional;

/**
 * From pixels to a whole HTJ2K codestream, at a sample in each clock and with no frame store. Its model is {@link
 * dev.weft.models.j2k.ht.HtEncoderModel}.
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
    public final Stream<Beat> out;

    /** With a file's last beat, whether its frame was padded or cropped. */
    public final Optional<Bool> outDamaged;

    /** Whether the latest frame was dropped, for being too wide or having no pixels. */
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

        comment("From pixels to indices");
        var offered = new FrameSize(width, height);
        var reframer = marks.map(given -> reframer(given, offered, maxWidth));
        var framer = instance(new Framer<>(in.data.width(), offered.type(), maxWidth));
        framer.offered.assign(reframer.map(whole -> whole.settings).orElse(offered));
        var gate = instance(new RowGate(layout, in.data.width()));
        var dwt = instance(new J2kDwt(format, maxWidth, options.multipliers(), LevelRing.RowEnds.PROMPT));
        var size = framer.frames.data;
        var frameWidth = size.width().modulo(unsigned(range(0, maxWidth).width()));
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
        buffer.frames.assign(framer.frames.carrying(
                new Frame(frameWidth.assume(range(0, maxWidth), framer.frames.valid), size.height())));
        gate.released.assign(buffer.released);
        memory = buffer.memory.map(inner -> inner.exportedAs(
                output(inner.command().type()), input(inner.response().type()), input(unsigned(32))));

        comment("From code-blocks to a file");
        int chunkBytes = BeatPacker.chunkBytes(layout.fineBits(), options.outputBytes());
        var coder = instance(new SegmentCoder(signed(layout.indexBits()), layout.capacity(), chunkBytes));
        var writer = instance(new FileWriter(layout, coder.sizes.type(), chunkBytes));
        writer.frames.assign(buffer.current);
        writer.slots.assign(buffer.slots);
        writer.sizes.assign(coder.sizes);
        out = outputStream(indices.through(buffer)
                .through(coder)
                .through(writer)
                .through("packer", new BeatPacker(chunkBytes, options.outputBytes())));
        outDamaged = reframer.map(
                whole -> output(whole.damagedAt(out, out.data.last())).named("out_damaged"));
        error = output(reframer.map(whole -> whole.error).orElse(framer.error));
    }

    /** The bytes of external memory that an encoder of that width uses from its base address up. */
    public static long memoryBytes(Quantization quantization, int maxWidth) {
        return new Bursts(new RingLayout(new FileLayout(quantization), maxWidth, BufferOptions.Memory.EXTERNAL))
                .bytes();
    }
}
