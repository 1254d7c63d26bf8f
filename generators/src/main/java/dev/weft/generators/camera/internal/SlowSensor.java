package dev.weft.generators.camera.internal;

import dev.weft.dsl.Words;
import dev.weft.generators.Clip;
import dev.weft.generators.Condition;
import dev.weft.generators.Trial;
import dev.weft.generators.Trial.Traffic;
import dev.weft.generators.bytes.Beats;
import dev.weft.generators.camera.CameraPorts;
import dev.weft.generators.encoder.EncoderCore;
import dev.weft.generators.encoder.Rate;
import dev.weft.models.BadInputException;
import dev.weft.models.encoder.RateControlModel;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.TestCard;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Trials whose sensor is so slow that the camera neither sheds nor drops. Their words are known, so a generated bench can run them. */
record SlowSensor(CameraPorts top, Sensor sensor, EncoderCore encoder) {
    /** Cycles of {@code clk} in one of the sensor's. The slowest encoder takes 3 for a pixel. */
    private static final double RATIO = 4.3;

    /** With more bytes than this for each transfer and each byte of a word, a stalled link would fall behind. */
    private static final int BUSIEST = 2;

    /** A frame, one that ends early, and a frame again. Each fits the smallest queues. */
    Trial corners(long seed) {
        var random = new Random(seed);
        var card = TestCard.draw(160, 120).withBits(sensor.sceneBits());
        int width = Math.min(encoder.options().maxWidth(), 6);
        int height = 5;
        var blanking = new Clip.Blanking(2, 400 / (sensor.format().transfers(width) + 2));
        int budget = encoder.options().rate() == Rate.FIXED ? 0 : leastBytes(width, height) + 30;

        List<Words> signals = new ArrayList<>();
        List<EncoderCore.Frame> frames = new ArrayList<>();
        for (int frame = 0; frame < 3; frame++) {
            Picture scene = card.crop(random.nextInt(150), random.nextInt(110), width, height);
            int rows = frame == 1 ? height - 2 : height;
            signals.add(sensor.frame(scene, rows, blanking));
            frames.add(new EncoderCore.Frame(sensor.coded(greyBelow(scene, rows)), 0, budget));
        }
        List<Words> files = new ArrayList<>();
        for (byte[] coded : encoder.files(frames)) {
            files.add(file(coded, files.size(), files.size() == 1));
        }
        return trial(Control.settingUp(top, width, height, budget), signals, files);
    }

    /** One frame, with no budget. */
    Trial still(Picture scene) {
        int width = scene.width();
        int height = scene.height();
        // The blanking covers the header, and the padding of a narrow frame.
        var signals = sensor.frame(scene, height, new Clip.Blanking(64, 1));
        byte[] coded = encoder.file(new EncoderCore.Frame(sensor.coded(scene)));
        if (coded.length - leastBytes(width, height)
                > BUSIEST * signals.count() * encoder.options().outputBytes()) {
            throw new BadInputException("the camera would shed detail of so busy a picture, and a bench needs exact"
                    + " words; give a plainer picture, a lower quality or more output-bytes");
        }
        return trial(Control.settingUp(top, width, height, 0), List.of(signals), List.of(file(coded, 0, false)));
    }

    private int leastBytes(int width, int height) {
        return (int) RateControlModel.leastBytes(encoder.format(), width, height);
    }

    private Words file(byte[] coded, int number, boolean damaged) {
        var words = Beats.words(coded, encoder.options().outputBytes());
        long last = words.count() - 1;
        return words.with("out_frame", i -> i == last ? number : 0).withFlag("out_damaged", i -> i == last && damaged);
    }

    private Trial trial(Condition.Driven settingUp, List<Words> frames, List<Words> files) {
        var signals = Words.concat(List.of(Sensor.idle(Control.SET_UP_CLOCKS), Words.concat(frames)));
        var expected = Traffic.of(top.out, Words.concat(files), top.report.frame(), top.report.damaged());
        return new Trial(top, List.of(), expected)
                .under(
                        settingUp,
                        Sensor.driving(top, signals),
                        new Condition.Period(top.sensor, RATIO * CameraCore.PERIOD));
    }

    /** With the colour for which the sensor would send what the camera pads with. */
    private Picture greyBelow(Picture scene, int rows) {
        int grey = encoder.options().range().toFull(128, false) << (scene.bits() - 8);
        var padded = Picture.builder(scene.width(), scene.height(), 3, scene.bits());
        for (int i = 0; i < 3 * scene.width() * scene.height(); i++) {
            int x = i / 3 % scene.width();
            int y = i / 3 / scene.width();
            padded.set(x, y, i % 3, y < rows ? scene.sample(x, y, i % 3) : grey);
        }
        return padded.build();
    }
}
