package dev.weft.encoder;

import static dev.weft.sim.Engine.GHDL;
import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.Trials;
import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.generators.encoder.EncoderCore.Frame;
import dev.weft.models.colour.ColourMatrix;
import dev.weft.models.encoder.EncoderFormat;
import dev.weft.models.encoder.JpegEncoderModel;
import dev.weft.models.encoder.Sampling;
import dev.weft.models.encoder.internal.Planes;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.TestCard;
import dev.weft.sim.Cosim;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The hardware against its model, and the files against outside decoders. */
class JpegEncoderTest {
    private static final Picture CARD = TestCard.draw(320, 240);

    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource({
        "VIRTEX4, sampling=420 restart=2",
        "VIRTEX4, sampling=422 input=ycbcr tables=runtime",
        "CYCLONE2, sampling=gray output-bytes=4 arch=matrix restart=1",
        "GENERIC, sampling=444 input=gray arch=santos tables=runtime output-bytes=2"
    })
    void framesOfAnySizeFollowOneAnotherUnderStalls(Target target, String settings) throws IOException {
        var core = Encoders.build(target, settings + " max-width=83");
        var random = new Random(settings.hashCode());
        List<Frame> frames = new ArrayList<>();
        for (int width : new int[] {83, 83, 81, 1, 1, 8, 9, 16, 17, 1 + random.nextInt(83), 1 + random.nextInt(83)}) {
            int height = 1 + random.nextInt(50);
            var picture =
                    random.nextInt(3) == 0 ? Encoders.noise(width, height, random) : CARD.crop(90, 70, width, height);
            frames.add(new Frame(picture, random.nextBoolean() ? 0 : random.nextInt(128)));
        }

        var files = Encoders.files(core, target, frames, 0.3);

        assertThat(files).hasSameSizeAs(frames);
        for (int i = 0; i < files.size(); i++) {
            Picture decoded = new Judges(temp).decode(files.get(i));
            assertThat(decoded.width()).isEqualTo(frames.get(i).picture().width());
            assertThat(decoded.height()).isEqualTo(frames.get(i).picture().height());
        }
    }

    @Tag("full")
    @ParameterizedTest
    @CsvSource({
        "CYCLONE2, sampling=420 input=gray quality=1 output-bytes=2",
        "GENERIC, sampling=444 quality=100 output-bytes=4 arch=lifting2",
        "VIRTEX4, input=gray arch=santos",
        "GENERIC, sampling=gray input=ycbcr arch=aan tables=runtime",
        "VIRTEX4, sampling=422 arch=aan multipliers=logic",
        "CYCLONE2, sampling=444 arch=lifting3 tables=runtime"
    })
    void soDoTheyWithEveryOtherDct(Target target, String settings) throws IOException {
        framesOfAnySizeFollowOneAnotherUnderStalls(target, settings);
    }

    @Tag("full")
    @ParameterizedTest
    @CsvSource({"GRAY, 1", "YUV420, 1", "YUV422, 16", "YUV444, 9", "YUV420, 65535", "GRAY, 65535"})
    void theLeastAndTheGreatestSizesAreCoded(Sampling sampling, int maxWidth) {
        var core = Encoders.build(
                Target.VIRTEX4, "input=ycbcr restart=65535 sampling=" + sampling + " max-width=" + maxWidth);
        var widest = Encoders.draw(maxWidth, sampling == Sampling.GRAY ? 65 : 3, (x, y) -> x + y);
        var tallest = Encoders.draw(1, sampling == Sampling.GRAY ? 65_535 : 40, (x, y) -> y);
        assertThat(Encoders.files(core, Target.VIRTEX4, List.of(new Frame(widest), new Frame(tallest)), 0))
                .hasSize(2);
    }

    /** A slow reader keeps the line buffer full, and a slow writer keeps it empty. */
    @Tag("full")
    @ParameterizedTest
    @EnumSource(Sampling.class)
    void theLineBufferIsReusedAtEveryWidth(Sampling sampling) {
        var core = Encoders.build(Target.GENERIC, "input=ycbcr quality=20 max-width=96 sampling=" + sampling);
        var frames = IntStream.rangeClosed(0, 23)
                .mapToObj(i -> new Frame(CARD.crop(100, 60, 96 - i / 2 * 8 - i % 3, 25 + i)))
                .toList();
        var trial = core.trial(frames);
        for (double inputStalls : new double[] {0, 0.7}) {
            Trials.bench(trial, Target.GENERIC)
                    .stalling(core.component().in, inputStalls)
                    .run(JAVA);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "VIRTEX4, sampling=420 restart=1 tables=runtime",
        "CYCLONE2, sampling=422 output-bytes=4",
    })
    void ghdlAgreesOnFramesBackToBack(Target target, String settings) {
        var core = Encoders.build(target, settings + " max-width=40");
        Trials.bench(core.selfTest(1), target).stalling(0.2).verifyOn(JAVA, GHDL);
    }

    /** Most of these triples are no colour that RGB has. */
    @Test
    void anyYCbCrIsCodedAsItIs() {
        var core = Encoders.build(Target.GENERIC, "input=ycbcr quality=100 max-width=24");
        var dut = core.component();
        var planes = Encoders.noise(23, 18, new Random(2));
        long[] pixels = IntStream.range(0, 23 * 18)
                .mapToLong(i -> ColourMatrix.pixel(planes, i % 23, i / 23))
                .toArray();
        var result = Cosim.of(dut)
                .hold(dut.width, 23)
                .hold(dut.height, 18)
                .send(dut.in, pixels)
                .receive(dut.out)
                .run(JAVA);
        assertThat(Beats.split(result.wordList(dut.out), 1))
                .containsExactly(new JpegEncoderModel(core.format()).encodeYCbCr(planes));
    }

    @Test
    void extremePicturesKeepTheirPixelsAtQuality100() throws IOException {
        var random = new Random(5);
        int white = 0xFFFFFF;
        List<Picture> pictures = List.of(
                Encoders.draw(48, 32, (x, y) -> y % 2 * white),
                Encoders.draw(48, 32, (x, y) -> x % 8 == 0 || y % 8 == 7 ? white : 0),
                Encoders.draw(48, 32, (x, y) -> x % 8 == 7 || y % 8 == 0 ? 0 : white),
                Encoders.draw(48, 32, (x, y) -> (x / 8 + y / 8) % 2 * white),
                Encoders.draw(48, 32, (x, y) -> (x / 8 + y / 8) % 2 == 0 ? 0x0000FF : 0xFFFF00),
                Encoders.draw(64, 64, (x, y) -> random.nextInt(2) * white),
                Encoders.draw(64, 64, (x, y) -> (random.nextInt() & 0x010101) * 0xFF),
                Encoders.noise(1, 1, random),
                Encoders.noise(1, 70, random),
                Encoders.noise(33, 17, random));
        var core = Encoders.build(Target.VIRTEX4, "sampling=444 quality=100 restart=3 max-width=64");

        var files = Encoders.files(
                core, Target.VIRTEX4, pictures.stream().map(Frame::new).toList(), 0.4);

        List<Integer> peaks = new ArrayList<>();
        for (int i = 0; i < pictures.size(); i++) {
            peaks.add(new Judges(temp).decode(files.get(i)).peakError(pictures.get(i)));
        }
        System.out.println("peak errors at quality 100: " + peaks);
        assertThat(peaks).allMatch(peak -> peak <= 5);
    }

    @ParameterizedTest
    @EnumSource(Sampling.class)
    void theModelIsAsGoodAsCjpeg(Sampling sampling) throws IOException {
        var picture = CARD.crop(0, 0, 307, 229);
        var original = sampling == Sampling.GRAY ? picture.luma() : picture;
        var judges = new Judges(temp);
        byte[] ours = new JpegEncoderModel(EncoderFormat.of(sampling, 75)).encode(picture);
        byte[] theirs = judges.cjpeg(picture, 75, sampling);

        assertThat((double) ours.length).isLessThan(1.01 * theirs.length);
        assertThat(judges.decode(ours).psnr(original))
                .isGreaterThan(judges.decode(theirs).psnr(original) - 0.05);
    }

    /** Every mean is a tie here. Rounding them all one way would leave the chroma half a level off. */
    @ParameterizedTest
    @EnumSource(names = {"YUV420", "YUV422"})
    void tiesInTheChromaDoNotShiftIt(Sampling sampling) {
        var stripes = Encoders.draw(16, 16, (x, y) -> 0x808080 + x % 2 * 0x000101);
        var planes = new Planes(stripes, sampling, pixel -> pixel);
        for (int block = sampling.lumaBlocks(); block < sampling.blocks(); block++) {
            assertThat(Arrays.stream(planes.block(0, 0, block)).average()).hasValue(128.5);
        }
    }

    @Tag("full")
    @ParameterizedTest
    @EnumSource(Sampling.class)
    void everySamplingKeepsItsPace(Sampling sampling) {
        aFrameTakesWhatTheDatasheetSays("sampling=" + sampling);
    }

    @ParameterizedTest
    @ValueSource(strings = "sampling=420 tables=runtime")
    void aFrameTakesWhatTheDatasheetSays(String settings) {
        var core = Encoders.build(Target.VIRTEX4, settings + " max-width=160");
        var design = Design.of(core.component(), Target.VIRTEX4);
        var frame = new Frame(withNoisyStart(CARD.crop(100, 60, 160, 120)));
        var row = Pattern.compile("\\| 160x120 \\| ([0-9]+) ")
                .matcher(core.datasheet().sections().get("Frames per second"));
        assertThat(row.find()).isTrue();

        long one = Trials.bench(core.trial(List.of(frame)), design).run(JAVA).cycles();
        long two = Trials.bench(core.trial(List.of(frame, frame)), design)
                .run(JAVA)
                .cycles();

        long stated = Long.parseLong(row.group(1));
        assertThat(two - one).isBetween(stated - 20, stated);
    }

    /** Flat blocks have so few symbols that they would queue up behind the header, and hide its clocks. */
    private static Picture withNoisyStart(Picture picture) {
        var noise = Encoders.noise(8, 8, new Random(1));
        return Encoders.draw(picture.width(), picture.height(), (x, y) -> {
            Picture source = x < 8 && y < 8 ? noise : picture;
            return (source.sample(x, y, 0) << 16) | (source.sample(x, y, 1) << 8) | source.sample(x, y, 2);
        });
    }
}
