package dev.weft.generators.camera.internal;

import dev.weft.dsl.Words;
import dev.weft.generators.Clip;
import dev.weft.generators.ClipOutcome;
import dev.weft.generators.Condition;
import dev.weft.generators.Datasheet;
import dev.weft.generators.FrameRate;
import dev.weft.generators.Input;
import dev.weft.generators.Run;
import dev.weft.generators.Settings;
import dev.weft.generators.Trial;
import dev.weft.generators.Trial.Traffic;
import dev.weft.generators.VideoCore;
import dev.weft.generators.camera.CameraOptions;
import dev.weft.generators.camera.CameraPorts;
import dev.weft.generators.camera.MjpegCamera;
import dev.weft.generators.encoder.EncoderCore;
import dev.weft.generators.encoder.Rate;
import dev.weft.models.BadInputException;
import dev.weft.models.demosaic.DemosaicModel;
import dev.weft.models.encoder.JpegEncoderModel;
import dev.weft.models.encoder.RateControlModel;
import dev.weft.models.picture.MotionJpeg;
import dev.weft.models.picture.Picture;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;

/** The camera at one setting. */
public final class CameraCore implements VideoCore {
    /** Of {@code clk} in every trial, in ns. */
    static final double PERIOD = 10;

    private final Settings settings;
    private final EncoderCore encoder;
    private final CameraOptions options;
    private final Sensor sensor;
    private final CameraPorts top;

    CameraCore(Settings settings, EncoderCore encoder, CameraOptions options) {
        this.settings = settings;
        this.encoder = encoder;
        this.options = options;
        sensor = new Sensor(SensorFormat.of(options, encoder.options()), encoder.options(), options.bayer());
        top = settings.get(CameraParameters.CONTROL)
                .around(new MjpegCamera(encoder.format(), encoder.options(), options));
    }

    @Override
    public CameraPorts component() {
        return top;
    }

    @Override
    public Settings settings() {
        return settings;
    }

    public EncoderCore encoder() {
        return encoder;
    }

    public Sensor sensor() {
        return sensor;
    }

    @Override
    public Datasheet datasheet() {
        return new CameraSheet(settings, encoder, options, sensor.format()).datasheet();
    }

    @Override
    public Optional<FrameRate> frameRate() {
        return encoder.frameRate();
    }

    @Override
    public Map<String, String> files() {
        return files("mjpeg_camera");
    }

    @Override
    public Map<String, String> files(String name) {
        if (!(top instanceof CameraPeripheral)) {
            return Map.of();
        }
        var constants = List.of(
                "MAGIC 0x%08Xu".formatted(CameraRegister.MAGIC),
                "MAX_WIDTH " + encoder.options().maxWidth(),
                "BUFFER_BYTES " + options.bufferBytes());
        return Map.of(
                "software/" + name + "_regs.h",
                CameraField.map(name)
                        .header("A register's number counts 32-bit words.", constants, CameraField.DROPPED));
    }

    @Override
    public String toSaveBlockRam() {
        return "reduce buffer-bytes from " + options.bufferBytes() + ", or max-width from "
                + encoder.options().maxWidth();
    }

    @Override
    public Trial selfTest(long seed) {
        return new SlowSensor(top, sensor, encoder).corners(seed);
    }

    @Override
    public Trial benchCase(Input input) {
        Picture scene = input.picture(sensor.sceneBits());
        requireFilmable(Clip.of(List.of(input)), scene);
        return new SlowSensor(top, sensor, encoder).still(scene);
    }

    /** Timing decides which frames are dropped and which lose detail, so the files are judged once they have come. */
    @Override
    public Run<ClipOutcome> process(Clip clip) {
        Picture first = clip.frames().get(0).picture(sensor.sceneBits());
        int width = first.width();
        int height = first.height();
        requireFilmable(clip, first);
        var mode = VideoMode.of(
                clip,
                sensor.format(),
                frameRate().orElseThrow().clocks(),
                width,
                height,
                settings.get(CameraParameters.FRAME_RATE).doubleValue());
        if (mode.ratio() < 1.0 / 64 || mode.ratio() > 256) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "a clk of %.4g MHz is too far from the sensor's %.4g MHz to simulate; leave the clock out, or change frame-rate or the blanking",
                    mode.clockMhz(),
                    mode.sensorMhz()));
        }
        double share = mode.linkShare(
                clip.linkMbps().orElse(settings.get(CameraParameters.LINK_MBPS).doubleValue()),
                encoder.options().outputBytes());

        Iterable<Words> frames = () -> clip.frames().stream()
                .map(frame -> sensor.frame(frame.picture(sensor.sceneBits()), height, mode.blanking()))
                .iterator();
        var signals = Words.concat(List.of(
                Sensor.idle((long) Math.ceil(Control.SET_UP_CLOCKS / mode.ratio()) + 1),
                Words.concat(clip.frames().size() * mode.frameClocks(), frames)));
        var report = top.report;
        var anyWords = new Traffic(
                top.out, List.of(report), 0, () -> LongStream.empty().iterator());
        // The longest silence is that of a frame's first strip, or of the link between two words.
        long silence = (long) (64L * width + 4000 + 40 / share);
        var trial = new Trial(top, List.of(), anyWords)
                .under(
                        Control.settingUp(top, width, height, clip.frameBytes().orElse(0)),
                        Sensor.driving(top, signals),
                        new Condition.Period(top.sensor, PERIOD * mode.ratio()),
                        new Condition.Unscripted((long) (silence / Math.max(1, mode.ratio())) + 1));
        var footage = new Footage(clip, sensor, encoder, options.bufferBytes());
        return Run.ofWords(
                share < 1 ? trial.under(new Condition.Stalls(top.out, 1 - share)) : trial,
                (word, index) -> footage.add(word),
                () -> footage.outcome(mode),
                name -> MotionJpeg.requireWritable(name, clip.frames().size()));
    }

    private void requireFilmable(Clip clip, Picture first) {
        JpegEncoderModel.requireCodable(first);
        int maxWidth = encoder.options().maxWidth();
        if (first.width() > maxWidth) {
            throw new BadInputException("the picture is " + first.width() + " pixels wide, but max-width is " + maxWidth
                    + "; use max-width=" + first.width() + ", or leave it out");
        } else if (options.bayer().isPresent() && Math.min(first.width(), first.height()) < DemosaicModel.MIN_SIZE) {
            throw new BadInputException(
                    "a Bayer frame has at least 2x2 samples, but this is " + first + "; give a larger picture");
        }
        int budget = clip.frameBytes().orElse(0);
        long least = RateControlModel.leastBytes(encoder.format(), first.width(), first.height());
        if (budget > 0 && encoder.options().rate() == Rate.FIXED) {
            throw new BadInputException("with rate=fixed the camera keeps no budget; leave one of the two out");
        } else if (budget > 0 && budget < least) {
            throw new BadInputException("a budget of " + budget + " bytes cannot hold a flat frame of " + first.width()
                    + "x" + first.height() + "; give " + least + " or more");
        }
        for (int i = 1; i < clip.frames().size(); i++) {
            Picture frame = clip.frames().get(i).picture();
            if (frame.width() != first.width() || frame.height() != first.height()) {
                throw new BadInputException("a sensor's frames have one size, but frame 1 is " + first + " and frame "
                        + (i + 1) + " is " + frame + "; crop or scale them to the same");
            }
        }
    }
}
