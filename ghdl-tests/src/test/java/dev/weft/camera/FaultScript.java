package dev.weft.camera;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.ClockDomain;
import dev.weft.generators.camera.internal.CameraCore;
import dev.weft.generators.camera.internal.SensorFormat;
import dev.weft.generators.encoder.EncoderCore;
import dev.weft.models.camera.CaptureModel;
import dev.weft.models.camera.CaptureModel.Signals;
import dev.weft.models.encoder.JpegEncoderModel;
import dev.weft.models.picture.Picture;
import dev.weft.models.video.SharedChroma;
import dev.weft.sim.Cosim;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A sensor's signals with seeded faults, each followed by a sound frame, and the files that must come of them. */
final class FaultScript {
    enum Kind {
        SHORT_ROW,
        LONG_ROW,
        SHORT_FRAME,
        LONG_FRAME,
        NO_ROW_END,
        NO_FRAME_END,
        STRAY_FRAME_END,
        LATE_START,
        PAUSED_CLOCK,
        STOPPED_CLOCK,
        STALLED_LINK,
        SENSOR_RESET,
        OUTPUT_RESET
    }

    /** A file, by its bytes, and whether it is flagged. */
    record File(ByteBuffer bytes, boolean damaged) {}

    static final int WIDTH = 19;
    static final int TIMEOUT = 600;

    final List<Signals<BigInteger>> clocks = new ArrayList<>();
    final BitSet stalled = new BitSet();

    /** In order. */
    final List<File> due = new ArrayList<>();

    /** The files of all sound frames. No other may come without a flag. */
    final Set<ByteBuffer> sound = new HashSet<>();

    private final List<Consumer<Cosim>> events = new ArrayList<>();
    private final CameraCore core;
    private final SensorFormat format;
    private final ClockDomain sensor;
    private final CaptureModel model;
    private final Random random;

    /** Cycles of clk in one of the sensor's, and the sensor's clocks from one frame to the next. */
    private final double ratio;

    private final int period;
    private final int height;
    private long stoppedPeriods;
    int frames;

    FaultScript(CameraCore core, ClockDomain sensor, int height, double ratio, long seed) {
        this.core = core;
        this.sensor = sensor;
        this.ratio = ratio;
        this.height = height;
        format = core.sensor().format();
        model = new CaptureModel(format.transfers(WIDTH), height);
        random = new Random(seed);
        int coding = 2 * (int) core.encoder().format().sampling().samples(WIDTH, height) + 700;
        period = (int) Math.max(coding / ratio, (model.across() + 4) * (height + 5));
        idle(40);
    }

    void applyTo(Cosim bench) {
        events.forEach(event -> event.accept(bench));
    }

    void add(Kind kind) {
        int start = clocks.size();
        var rows = new ArrayList<>(Collections.nCopies(height, model.across()));
        int row = random.nextInt(height);
        switch (kind) {
            case SHORT_ROW ->
                rows.set(row, model.across() - 1 - random.nextInt(random.nextBoolean() ? 2 : model.across() - 1));
            case LONG_ROW -> rows.set(row, model.across() + 1 + random.nextInt(5));
            case SHORT_FRAME -> {
                rows.subList(row + 1, height).clear();
                rows.set(row, 1 + random.nextInt(row < height - 1 ? model.across() : model.across() - 1));
            }
            case LONG_FRAME -> rows.addAll(Collections.nCopies(1 + random.nextInt(3), model.across()));
            case NO_ROW_END -> rows.set(row % (height - 1), rows.remove(0) + model.across());
            case NO_FRAME_END -> rows.addAll(List.copyOf(rows));
            default -> {}
        }
        int end = frame(rows);
        // Some way into the frame, so that its first word has been taken in, and some of it is still to come.
        int at = start + 12 + random.nextInt(Math.max(1, end - start - 24));
        switch (kind) {
            case STRAY_FRAME_END -> {
                clocks.set(at, new Signals<>(false, false, BigInteger.ZERO));
                idle(period);
                frames++;
            }
            case LATE_START -> {
                resetSensor(start - 4, at - start);
                resetOutput(start - 4, at - start);
            }
            case PAUSED_CLOCK -> stop(at, 1 + random.nextInt((int) (TIMEOUT / 2.0 / ratio)));
            case STOPPED_CLOCK -> stop(at, (int) (3 * TIMEOUT / ratio) + random.nextInt(period));
            case STALLED_LINK -> {
                IntStream.range(0, random.nextInt(6)).forEach(i -> soundFrame());
                stalled.set(start + (at - start) / 4, clocks.size() - random.nextInt(period / 2));
                idle(4 * period);
            }
            case SENSOR_RESET -> resetSensor(at, 1 + random.nextInt(8));
            case OUTPUT_RESET -> resetOutput(start + random.nextInt(period - 30), 1 + random.nextInt(8));
            default -> {}
        }
        File first = file(start);
        if (!first.damaged()) {
            sound.add(first.bytes());
        }
        if (kind.compareTo(Kind.STRAY_FRAME_END) <= 0 || kind == Kind.PAUSED_CLOCK) {
            assertThat(first.damaged()).as("%s", kind).isEqualTo(kind != Kind.PAUSED_CLOCK);
            due.add(first);
        }
        due.add(soundFrame());
    }

    private File soundFrame() {
        int start = clocks.size();
        frame(Collections.nCopies(height, model.across()));
        File file = file(start);
        sound.add(file.bytes());
        return file;
    }

    /** Gives the clock in which its last row ends. Line valid also pulses between frames, as on some sensors. */
    private int frame(List<Integer> rows) {
        int start = clocks.size();
        for (int length : rows) {
            IntStream.range(0, clocks.size() == start ? random.nextInt(2) : 1 + random.nextInt(4))
                    .forEach(i -> clocks.add(new Signals<>(true, false, noise())));
            IntStream.range(0, length).forEach(i -> clocks.add(new Signals<>(true, true, noise())));
        }
        int end = clocks.size();
        clocks.add(new Signals<>(random.nextBoolean(), false, noise()));
        clocks.add(new Signals<>(false, true, noise()));
        idle(Math.max(start + period - clocks.size(), period / 2));
        frames++;
        return end;
    }

    private void idle(int count) {
        clocks.addAll(Collections.nCopies(count, new Signals<>(false, false, BigInteger.ZERO)));
    }

    private BigInteger noise() {
        return new BigInteger(format.transferBits(), random);
    }

    private void stop(int clock, int periods) {
        events.add(bench -> bench.stopClock(sensor, clock, periods));
        stoppedPeriods += periods;
    }

    private void resetSensor(int clock, int length) {
        events.add(bench -> bench.resetAlone(sensor, clock, length));
    }

    private void resetOutput(int clock, int length) {
        long cycle = Math.round((clock + stoppedPeriods) * ratio);
        events.add(bench -> bench.resetAlone(cycle, (long) Math.ceil(length * ratio)));
    }

    /** What the models make of the frame that begins there. */
    private File file(int start) {
        var captured = model.frames(clocks.subList(start - 1, clocks.size()), format.grey())
                .get(0);
        int perTransfer = format.transferBits() / format.sampleBits();
        var input = core.encoder().options().input();
        int samples = format.samples();
        var picture = Picture.builder(WIDTH, height, samples == 1 ? 1 : 3, format.sampleBits());
        for (int y = 0; y < height; y++) {
            for (int i = 0; i < WIDTH * samples; i++) {
                var transfer = captured.transfers().get(y * model.across() + i / perTransfer);
                int sample = transfer.shiftRight((perTransfer - 1 - i % perTransfer) * format.sampleBits())
                        .intValue();
                int x = i / samples;
                int channel =
                        switch (input) {
                            case YUYV -> i % 2 == 0 ? 0 : 1 + x % 2;
                            case UYVY -> i % 2 == 1 ? 0 : 1 + x % 2;
                            default -> i % samples;
                        };
                picture.set(x, y, channel, sample & ((1 << format.sampleBits()) - 1));
            }
        }
        return new File(ByteBuffer.wrap(coded(picture.build())), captured.damaged());
    }

    private byte[] coded(Picture sent) {
        var encoder = core.encoder();
        if (format.samples() == 2) {
            return new JpegEncoderModel(encoder.format())
                    .encodeYCbCr(encoder.options().range().toFull(SharedChroma.spread(sent)));
        }
        return encoder.file(new EncoderCore.Frame(
                core.sensor().bayer().map(bayer -> bayer.interpolate(sent)).orElse(sent)));
    }
}
