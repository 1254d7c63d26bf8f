package dev.weft.generators.encoder;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.dsl.Type;
import dev.weft.dsl.parts.WidthChanger;
import dev.weft.generators.encoder.internal.Track;
import dev.weft.generators.encoder.internal.TrackEncoder;
import dev.weft.generators.encoder.internal.file.FileWriter;
import dev.weft.generators.encoder.internal.file.HeaderWriter;
import dev.weft.generators.encoder.internal.file.LoadableHeader;
import dev.weft.generators.encoder.internal.pixels.FrameInfo;
import dev.weft.generators.encoder.internal.pixels.PixelPath;
import dev.weft.generators.encoder.internal.rate.RateController;
import dev.weft.generators.encoder.internal.strip.StripLayout;
import dev.weft.generators.huffman.Beat;
import dev.weft.generators.huffman.ScanEncoder;
import dev.weft.generators.quant.Coefficient;
import dev.weft.generators.video.Framer;
import dev.weft.generators.video.Framing;
import dev.weft.generators.video.Marks;
import dev.weft.generators.video.PixelSink;
import dev.weft.models.encoder.EncoderFormat;
import dev.weft.models.encoder.JpegEncoderModel;
import java.util.Optional;

/**
 * A baseline JPEG encoder: pixels in raster order in, the bytes of a JFIF file out, at up to eight pixels per clock. It
 * equals {@link JpegEncoderModel} byte for byte.
 *
 * <pre>{@code
 * var format = EncoderFormat.of(Sampling.YUV420, 75);
 * var encoder = instance(new JpegEncoder(format, new EncoderOptions(PixelFormat.RGB, 640, 1)));
 * encoder.rgb().assign(pixels);
 * encoder.width.assign(640);
 * encoder.height.assign(480);
 * out = outputStream(encoder.out);
 * }</pre>
 *
 * <pre>
 * framer -> pixel path -+-> track: strip buffer -> DCT -> quantiser -+-> Huffman -> file writer
 *   |                   +-> further tracks, if one is too slow ------+                  ^
 *   +-> header writer ------------------------------------------------------------------+
 * </pre>
 */
public final class JpegEncoder extends PixelSink implements StreamPart<Bits, Beat> {
    /** Pixels in raster order. {@link #rgb}, {@link #ycbcr} and {@link #gray} give it a type. */
    public final Stream<Bits> in;

    /** Present with {@link Framing#MARKS}, as is {@link #outDamaged}. Otherwise a frame ends by count. */
    public final Optional<Marks> marks;

    /** Read with a frame's first pixel, as are {@link #height}, {@link #quality} and {@link #frameBytes}. */
    public final Num width;

    public final Num height;

    /** 1..100 scales the tables, and 0 takes the written ones. With fixed tables it has no bits, and is no port. */
    public final Num quality;

    /** The most bytes in the frame's file, or 0 for no limit. At a fixed {@link Rate} it has no bits, and is no port. */
    public final Num frameBytes;

    /** Present at {@link Rate#STEERED}. */
    public final Optional<Steering> steering;

    /** Present if the tables are loadable. */
    public final Optional<Stream<TableWrite>> table;

    /** {@code last} is true with the end of EOI, and only then may bytes be empty. */
    public final Stream<Beat> out;

    /** True with the last word of a file whose frame was padded or cropped. */
    public final Optional<Bool> outDamaged;

    /** With a file's last word. Present unless the rate is fixed. */
    public final Optional<RateReport> report;

    /** True while the latest frame is refused: it is too wide or of size 0, or its budget is below the least. */
    public final Bool error;

    public JpegEncoder(EncoderFormat format, EncoderOptions options) {
        describe("Baseline JPEG encoder: pixels in raster order in, the bytes of a JFIF file out.");
        describe("  framer -> pixels -> tracks -> huffman -> writer");
        describe("     +---> header ---------------------------^");
        describe("A track is the strip buffer, DCT and quantiser of some components.");
        describe(
                "An MCU is the blocks that cover one patch of the picture, and a strip is one row of MCUs. A level is");
        describe("a quantised coefficient, and a segment is the coded data from one marker to the next.");
        describe("A word moves on a rising edge with valid and ready both high. rst is synchronous.");
        var input = options.input();
        int pixels = options.pixelsPerWord();
        in = pixelStream(input.space(), 8, pixels, "PixelFormat");
        in.data.commented(input.channels() + (pixels > 1 ? ", the leftmost of " + pixels + " pixels highest" : ""));
        marks = options.framing() == Framing.MARKS
                ? Optional.of(input(Marks.TYPE).named("in"))
                : Optional.empty();
        width = input(unsigned(16)).commented("read with a frame's first pixel");
        height = input(unsigned(16)).commented("read with a frame's first pixel");
        quality = input(unsigned(format.loadable() ? 7 : 0)).commented("0 takes the written tables");
        table = format.loadable() ? Optional.of(inputStream(TableWrite.TYPE).named("table")) : Optional.empty();
        frameBytes = input(unsigned(options.rate() == Rate.FIXED ? 0 : 24)).commented("0 is no limit");
        steering = options.rate() == Rate.STEERED
                ? Optional.of(input(Steering.TYPE).named("steering"))
                : Optional.empty();
        var offered = new FrameInfo(width, height, quality, frameBytes);
        var tracks = Track.of(format.sampling(), options);
        var layouts = tracks.stream()
                .map(track -> new StripLayout(track, options.maxWidth()))
                .toList();

        comment(
                "From pixels to rows of samples. The tracks, and last the header, take a frame's size in their own time");
        var reframer = marks.map(given -> reframer(given, offered, options.maxWidth()));
        var framer = instance(new Framer<>(input.bits(), pixels, offered.type(), options.maxWidth()));
        framer.offered.assign(reframer.map(whole -> whole.settings).orElse(offered));
        var rows = reframer.map(whole -> whole.out)
                .orElse(in)
                .through(framer)
                .through("pixels", new PixelPath(format, options, layouts.get(0)));
        var trackRows = rows.fork(tracks.size());
        var frames = framer.frames.fork(tracks.size() + 1);

        comment("From rows to coded segments");
        boolean controlled = options.rate() != Rate.FIXED;
        var coding = controlled ? format.withLoadable(true) : format;
        var sources = tracks.stream()
                .map(track -> new ScanEncoder.Source(track.blocks(), track.coders(pixels)))
                .toList();
        var huffman = instance(new ScanEncoder(
                sources, options.datapath().lanes(), format.huffman(), options.codedBytes(), controlled));
        var rate = huffman.detour()
                .map(detour -> instance("rate", new RateController(coding, options, offered.type(), detour)));
        var announced = frames.get(tracks.size());
        var planned = rate.map(each -> each.steer(announced, rows, huffman)).orElse(announced);
        var header = instance(HeaderWriter.of(coding, options, planned.type()));
        header.frames.assign(planned);
        var writer = instance(new FileWriter(options.codedBytes()));
        var level = controlled ? RateController.FINE_LEVEL : Coefficient.LEVEL;
        for (int i = 0; i < tracks.size(); i++) {
            var track = instance(tracks.get(i).name(), new TrackEncoder(coding, options, layouts.get(i), level));
            track.widths.assign(frames.get(i).map(FrameInfo::width));
            track.steps.ifPresent(steps -> steps.assign(((LoadableHeader) header).steps));
            rate.map(each -> each.fine)
                    .orElse(huffman.in)
                    .get(i)
                    .assign(trackRows.get(i).through(track));
            if (i == 0) {
                writer.endsFrame.assign(track.endsFrame);
            } else {
                track.endsFrame.takeWhen(Bool.of(true));
            }
        }

        comment("From segments to a file");
        if (header instanceof LoadableHeader loadable) {
            // Under rate control the header hears of a frame late, but writes must wait from its first pixel.
            loadable.table.assign(table.map(writes -> controlled ? writes.haltWhen(announced.valid) : writes)
                    .orElseGet(() -> stream(Bool.of(false), new TableWrite(Num.of(0), Num.of(0)))));
        }
        writer.header.assign(header.out);
        var files = packed(huffman.out.through(writer).decoupled(), options.outputBytes());
        out = outputStream(rate.map(each -> each.release(files, steering)).orElse(files));
        outDamaged = reframer.map(
                whole -> output(whole.damagedAt(files, files.data.last())).named("out_damaged"));
        report = rate.map(each -> output(each.report.with(
                        RateReport::truncated, each.report.truncated().and(out.data.last())))
                .named("out"));
        var unfit = reframer.map(whole -> whole.error).orElse(framer.error);
        error = output(rate.map(each -> unfit.or(each.refused)).orElse(unfit))
                .commented("the frame is too wide, or of size 0" + (controlled ? ", or its budget is too small" : ""));
    }

    private static Stream<Beat> packed(Stream<Beat> beats, int bytes) {
        int coded = beats.data.data().width() / 8;
        if (coded == 1) {
            return beats;
        }
        var packer = new WidthChanger<>(Type.bits(8), coded, bytes, Bits.of(8, 0));
        return beats.map(Beat::toChunk).through("packer", packer).map(Beat::of);
    }
}
