package dev.weft.generators.encoder.internal.rate;

import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.dsl.parts.Fifo;
import dev.weft.generators.encoder.EncoderOptions;
import dev.weft.generators.encoder.RateReport;
import dev.weft.generators.encoder.Steering;
import dev.weft.generators.encoder.internal.Track;
import dev.weft.generators.encoder.internal.pixels.FrameInfo;
import dev.weft.generators.encoder.internal.strip.StripLayout;
import dev.weft.generators.huffman.Beat;
import dev.weft.generators.huffman.Codes;
import dev.weft.generators.huffman.ScanEncoder;
import dev.weft.generators.quant.CoefficientLanes;
import dev.weft.generators.video.RasterPixel;
import dev.weft.models.encoder.EncoderFormat;
import dev.weft.models.encoder.Sampling;
import dev.weft.models.encoder.internal.rate.Reserve;
import dev.weft.models.encoder.internal.rate.Shedding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Keeps each file within its budget. Its model is {@link dev.weft.models.encoder.RateControlModel}.
 *
 * <pre>
 * tracks -> shedders -> Huffman codes -+-> gate -> bytes
 *            ^    |                    |     ^
 *            |    | saved            meter   | flat or not
 *            |    v                    v     |
 *            +--- accountant -----------------+--> quality
 *                      ^
 * first row -> lookout +
 * </pre>
 *
 * An MCU's shedding follows from the cost of the MCU that lies a fixed lag before it, so no stall changes a file.
 */
public final class RateController extends Component {
    /** What the tracks must give: see {@link Shedding}. */
    public static final NumType FINE_LEVEL = signed(11 + Shedding.FRACTION_BITS).shiftRight(Shedding.FRACTION_BITS);

    /** From a shedder to its next grant, with a turn of the regulator. */
    private static final int LOOP_CLOCKS = 160;

    /** For each track. */
    public final List<Stream<CoefficientLanes>> fine = new ArrayList<>();

    /** With a file's last word. */
    public final RateReport report;

    /** The budget is too small. It holds from before a file's first word until the next frame is planned. */
    public final Bool refused;

    final Stream<FrameInfo> frames;
    final Stream<FrameInfo> planned;
    final Stream<RasterPixel> luma = inputStream(RasterPixel.type(8));
    final List<Stream<CoefficientLanes>> levels = new ArrayList<>();
    final Stream<Codes> codes;
    final Stream<Codes> kept;
    final Steering steering = input(Steering.TYPE);
    final Bool fileEnds = input(Bool.TYPE).commented("a file's last word leaves");

    public RateController(
            EncoderFormat format, EncoderOptions options, Type<FrameInfo> info, ScanEncoder.Detour detour) {
        int lag = lag(format.sampling(), options);
        describe("Keeps each file within its budget. An MCU's cost steers the shedding " + lag + " MCUs later.");
        describe("So no more than that many are on their way, and the queues of that depth never overflow.");
        frames = inputStream(info);
        codes = inputStream(detour.out().type());
        var reserve = new Reserve(format);
        var tracks = Track.of(format.sampling(), options);

        comment("Shed, and weigh what comes of it");
        List<Shedder> shedders = new ArrayList<>();
        for (Track track : tracks) {
            var shedder = instance(track.name() + "_shedder", new Shedder(track, lag));
            var given = inputStream(shedder.in.type()).named(track.name() + "_fine");
            fine.add(given);
            levels.add(outputStream(given.through(shedder).decoupled()).named(track.name() + "_levels"));
            shedders.add(shedder);
        }
        var saved = shedders.stream()
                .map(shedder -> shedder.saved.queued(lag))
                .reduce((some, more) -> some.join(more, Num::plus).registered())
                .orElseThrow();
        var excess = stream(codes.fire(), codes.data)
                .through(new Meter(
                        codes.type(), detour.high(), 64 * format.sampling().blocks(), reserve.perMcu()))
                .queued(lag);
        var costs = costs(excess, saved);

        comment("Judge, and steer");
        var accountant = instance(new Accountant(info, costs.type(), reserve, options.maxWidth(), lag));
        accountant.frames.assign(frames);
        accountant.busier.assign(luma.through(new Lookout(new StripLayout(tracks.get(0), options.maxWidth()))));
        accountant.costs.assign(costs);
        accountant.steering.assign(steering);
        accountant.fileEnds.assign(fileEnds);
        accountant.grants.takeWhen(Bool.of(true));
        for (var shedder : shedders) {
            shedder.grants.assign(stream(accountant.grants.valid, accountant.grants.data));
            shedder.idle.assign(accountant.idle);
        }
        var gate = instance(new Gate(codes.type(), detour.high(), reserve.flatMcu()));
        gate.verdicts.assign(accountant
                .verdicts
                .through(new Fifo<>(Bool.TYPE, 8, Fifo.Storage.LUTS))
                .registered());
        kept = outputStream(codes.through(gate));
        planned = outputStream(accountant.planned);
        report = output(accountant.report);
        refused = output(accountant.refused);
    }

    /** Where this is an instance: has it watch the rows, puts it around the coder, and gives each frame back with its quality. */
    public Stream<FrameInfo> steer(Stream<FrameInfo> announced, Stream<RasterPixel> rows, ScanEncoder coder) {
        var samples = rows.data.data();
        luma.valid.assign(rows.fire());
        luma.data.assign(rows.data.with(samples.split(samples.width() / 8).get(0)));
        frames.assign(announced);
        for (int i = 0; i < levels.size(); i++) {
            coder.in.get(i).assign(levels.get(i));
        }
        var detour = coder.detour().orElseThrow();
        codes.assign(detour.out());
        detour.back().assign(kept);
        return planned;
    }

    /** Where this is an instance: the files of the frames that are not refused. */
    public Stream<Beat> release(Stream<Beat> files, Optional<Steering> asked) {
        steering.assign(asked.orElse(new Steering(Num.of(0), Bool.of(false))));
        fileEnds.assign(files.fire().and(files.data.last()));
        return files.filter(refused.not());
    }

    /** In MCUs: two for each coder, and those that pass while a cost goes round the loop. */
    public static int lag(Sampling sampling, EncoderOptions options) {
        int pixels = options.pixelsPerWord();
        int blocks = options.pixelsPerClock() == EncoderOptions.MINIMAL ? sampling.blocks() : sampling.lumaBlocks();
        int mcuClocks = 64 * blocks / pixels;
        return 2 * Track.of(sampling, options).get(0).coders(pixels) + (LOOP_CLOCKS + mcuClocks - 1) / mcuClocks;
    }

    /** From an MCU's bits beyond its reserve, and the pairs of bits that shedding saved. */
    private static Stream<Accountant.Cost> costs(Stream<Num> excess, Stream<Num> saved) {
        return excess.join(saved, (bits, pairs) -> new Accountant.Cost(bits, bits.plus(pairs.shiftLeft(1))))
                .registered()
                .map(cost -> cost.with(Accountant.Cost::demand, atLeastOne(cost.demand())))
                .registered();
    }

    /** As {@code max}, but with no carry chain. */
    private static Num atLeastOne(Num value) {
        return value.below(0).or(value.is(0)).mux(Num.of(1), value.modulo(unsigned(value.width() - 1)));
    }
}
