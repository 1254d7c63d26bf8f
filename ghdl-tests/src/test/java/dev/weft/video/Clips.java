package dev.weft.video;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.weft.models.picture.Picture;
import dev.weft.models.picture.PictureFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;

/** Video made of the shared photographs, with pans, cuts and noise, for the tests of rate control. */
public final class Clips {
    /**
     * A frame of a clip.
     *
     * @param age the frames since the last cut, from 0
     */
    public record Shot(Picture picture, String scene, int age) {}

    private static final Path FOLDER = Path.of(System.getProperty("weft.root"), "../shared/data/photos");

    private final int width;
    private final int height;
    private final int length;
    private final Random random;
    private final List<Shot> shots = new ArrayList<>();

    private Clips(int width, int height, int length, long seed) {
        this.width = width;
        this.height = height;
        this.length = length;
        random = new Random(seed);
    }

    /**
     * Thirteen scenes of {@code length} RGB frames, of up to 384x296. Flat ones cut to noise and to photographs. The test
     * is skipped if the photographs are absent.
     */
    public static List<Shot> of(int width, int height, int length, long seed) {
        var clip = new Clips(width, height, length, seed);
        clip.pan("kodim23", 0);
        clip.pan("kodim05", 0);
        clip.scene("flat", age -> clip.drawn((x, y, channel) -> 90 + 40 * channel));
        clip.scene("noise", age -> clip.drawn((x, y, channel) -> clip.random.nextInt(256)));
        clip.pan("astronaut", 0);
        clip.pan("kodim19", 0);
        clip.pan("chelsea", 10);
        clip.pan("camera", 0);
        clip.scene("black", age -> clip.drawn((x, y, channel) -> 0));
        clip.pan("kodim01", 0);
        clip.pan("kodim23", 4);
        clip.pan("coins", 0);
        clip.pan("kodim05", 25);
        return List.copyOf(clip.shots);
    }

    /** A pan across one photograph, enlarged three times, and a cut to a pan across a busier one. For up to 2048x1400. */
    public static List<Shot> enlarged(int width, int height, int length) {
        var clip = new Clips(width, height, length, 0);
        for (String name : List.of("kodim23", "kodim05")) {
            var photograph = photograph(name);
            clip.scene(
                    name, age -> clip.drawn((x, y, channel) -> thirds(photograph, x + 12 * age, y + 5 * age, channel)));
        }
        return List.copyOf(clip.shots);
    }

    private static int thirds(Picture photograph, int x, int y, int channel) {
        int sum = 0;
        for (int i = 0; i < 9; i++) {
            sum += photograph.sample((x + i % 3) / 3, (y + i / 3) / 3, channel);
        }
        return (sum + 4) / 9;
    }

    private static Picture photograph(String name) {
        assumeTrue(Files.isDirectory(FOLDER), "the photographs in ../shared/data are absent");
        return PictureFiles.read(FOLDER.resolve(name + ".png"), notice -> {}).rgb();
    }

    private interface Samples {
        int at(int x, int y, int channel);
    }

    /** From a random place towards the far corner, by up to 5 pixels across and 3 down in a frame, with a sensor's noise. */
    private void pan(String name, int deviation) {
        var photograph = photograph(name);
        int across = Math.min(5, (photograph.width() - width) / length);
        int down = Math.min(3, (photograph.height() - height) / length);
        int left = random.nextInt(photograph.width() - width - across * length + 1);
        int top = random.nextInt(photograph.height() - height - down * length + 1);
        scene(
                deviation == 0 ? name : name + " with noise",
                age -> drawn(
                        (x, y, channel) -> photograph.sample(left + across * age + x, top + down * age + y, channel)
                                + (int) Math.round(deviation * random.nextGaussian())));
    }

    private void scene(String name, IntFunction<Picture> frame) {
        for (int age = 0; age < length; age++) {
            shots.add(new Shot(frame.apply(age), name, age));
        }
    }

    private Picture drawn(Samples samples) {
        var picture = Picture.builder(width, height, 3, 8);
        for (int i = 0; i < 3 * width * height; i++) {
            int x = i / 3 % width;
            int y = i / 3 / width;
            picture.set(x, y, i % 3, Math.max(0, Math.min(255, samples.at(x, y, i % 3))));
        }
        return picture.build();
    }
}
