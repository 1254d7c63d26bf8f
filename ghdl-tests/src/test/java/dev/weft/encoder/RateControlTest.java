package dev.weft.encoder;

import static dev.weft.sim.Engine.GHDL;
import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.Trials;
import dev.weft.dsl.Data;
import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.dsl.Words;
import dev.weft.generators.encoder.EncoderCore;
import dev.weft.generators.encoder.EncoderCore.Frame;
import dev.weft.models.Log2;
import dev.weft.models.encoder.CodedFrame;
import dev.weft.models.encoder.EncoderFormat;
import dev.weft.models.encoder.RateControlModel;
import dev.weft.models.encoder.Sampling;
import dev.weft.models.encoder.internal.Planes;
import dev.weft.models.encoder.internal.ScanWriter;
import dev.weft.models.encoder.internal.rate.Shedding;
import dev.weft.models.jpeg.HuffmanPair;
import dev.weft.models.jpeg.HuffmanTable;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.TestCard;
import dev.weft.models.quant.QuantTables;
import dev.weft.sim.Cosim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No file is over its budget, and the hardware's are the model's whatever the stalls. */
class RateControlTest {
    private static final Picture CARD = TestCard.draw(160, 120);
    private static final int WIDEST = 90;

    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource({"minimal, sampling=gray restart=3", "1, tables=runtime framing=marks", "2, sampling=422 restart=1"})
    void equalsTheModelAndKeepsEveryBudget(String pace, String parameters) throws IOException {
        var core = build("pixels-per-clock=" + pace + " " + parameters);
        var frames = frames(core, new Random(1));
        var trial = core.trial(frames);
        var design = Design.of(core.component(), Target.GENERIC);
        Trials.bench(trial, design).run(JAVA);
        Trials.bench(trial, design)
                .stalling(0.3)
                .stalling(core.component().out, 0.8)
                .resetAfter(5_000)
                .run(JAVA);

        var coded = core.coded(frames);
        assertThat(coded).map(CodedFrame::truncated).contains(true, false);
        for (int i = 0; i < frames.size(); i++) {
            byte[] file = coded.get(i).file();
            if (frames.get(i).bytes() > 0) {
                assertThat(file.length).isLessThanOrEqualTo(frames.get(i).bytes());
            }
            if (file.length > 0) {
                assertThat(new Judges(temp).decode(file).width())
                        .isEqualTo(frames.get(i).picture().width());
            }
        }
    }

    @Tag("full")
    @ParameterizedTest
    @CsvSource({
        "minimal, arch=aan output-bytes=4",
        "minimal, arch=santos sampling=444",
        "1, sampling=444 input=yuyv multipliers=logic restart=2",
        "2, sampling=gray tables=runtime",
        "4, sampling=420 framing=marks",
        "4, sampling=444 output-bytes=1",
        "8, sampling=420 restart=7",
        "8, sampling=444"
    })
    void andAtEveryOtherPace(String pace, String parameters) throws IOException {
        equalsTheModelAndKeepsEveryBudget(pace, parameters);
    }

    @Test
    void andInGhdl() {
        var core = Encoders.build(Target.CYCLONE2, "rate=controlled max-width=12 input=gray restart=2 output-bytes=2");
        Trials.bench(core.selfTest(1), Target.CYCLONE2).stalling(0.3).verifyOn(JAVA, GHDL);
    }

    @Tag("full")
    @ParameterizedTest
    @CsvSource({"1, VIRTEX4", "2, CYCLONE2", "8, VIRTEX4"})
    void andInGhdlAtOtherPaces(int pixels, Target target) {
        var core = Encoders.build(target, "rate=controlled framing=marks max-width=35 pixels-per-clock=" + pixels);
        Trials.bench(core.selfTest(1), target).stalling(0.3).verifyOn(JAVA, GHDL);
    }

    /** The usual symbols get the longest codes, which are nearly all ones. So FFs abound, even in flat MCUs. */
    private static List<HuffmanPair> perverse() {
        UnaryOperator<HuffmanTable> reversed = table -> HuffmanTable.of(
                table.counts(),
                IntStream.range(0, table.symbols().length)
                        .map(i -> table.symbols()[table.symbols().length - 1 - i])
                        .toArray());
        return List.of(new HuffmanPair(
                reversed.apply(HuffmanPair.CHROMINANCE.dc()), reversed.apply(HuffmanPair.LUMINANCE.ac())));
    }

    @Tag("full")
    @ParameterizedTest
    @CsvSource({"minimal, restart=1", "8, restart=0"})
    void andWithCodesThatAreFullOfOnes(String pace, String parameters) throws IOException {
        var pair = perverse().get(0);
        Path file = Files.writeString(temp.resolve("h.txt"), pair.dc() + "\n" + pair.ac());
        equalsTheModelAndKeepsEveryBudget(pace, parameters + " huffman=" + file);
    }

    @Test
    void noBudgetFromTheLeastUpIsExceeded() {
        var random = new Random(2);
        for (int i = 0; i < 64; i++) {
            var usual =
                    EncoderFormat.of(List.of(Sampling.values()).get(i % 4), 100).withRestart(i / 4 % 4);
            var format = i / 16 % 2 == 0 ? usual : usual.withHuffman(perverse());
            var model = new RateControlModel(format, QuantTables.STANDARD, 1 + random.nextInt(8));
            for (int frame = 0; frame < 12; frame++) {
                var picture = Encoders.noise(1 + random.nextInt(40), 1 + random.nextInt(40), random);
                int least = (int) RateControlModel.leastBytes(format, picture.width(), picture.height());
                int budget = least + random.nextInt(1 << frame);
                assertThat(model.encode(picture, 0, budget).file().length).isBetween(1, budget);
                assertThat(new RateControlModel(format, QuantTables.STANDARD, 1)
                                .encode(picture, 0, least - 1)
                                .file())
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 3", "3, 3", "3, 32"})
    void theFirstFrameAfterAFlatSceneIsAsGoodAsOneAfterAReset(int flatFrames, int lag) {
        var format = EncoderFormat.of(Sampling.YUV420, 75);
        var noise = Encoders.noise(160, 120, new Random(3));
        var model = new RateControlModel(format, QuantTables.STANDARD, lag);
        model.encode(noise, 0, 4_000);
        IntStream.range(0, flatFrames).forEach(i -> model.encode(Encoders.draw(160, 120, (x, y) -> 0), 0, 4_000));

        var cut = model.encode(CARD, 0, 4_000);
        assertThat(cut.quality()).isBetween(50, 85);
        assertThat(cut.file())
                .isEqualTo(new RateControlModel(format, QuantTables.STANDARD, lag)
                        .encode(CARD, 0, 4_000)
                        .file());
    }

    @Test
    void withoutABudgetTheFileIsThatOfAFixedRate() {
        var frame = new Frame(CARD.crop(40, 30, 35, 19));
        assertThat(build("quality=60").file(frame))
                .isEqualTo(Encoders.build(Target.GENERIC, "quality=60").file(frame));
    }

    @Test
    void aBudgetBelowTheLeastRaisesErrorUntilAGoodOne() {
        var core = build("input=gray");
        var design = Design.of(core.component(), Target.GENERIC);
        int least = (int) RateControlModel.leastBytes(core.format(), 20, 9);
        var good = new Frame(CARD.crop(0, 0, 20, 9), 0, least);
        var bad = new Frame(good.picture(), 0, least - 1);
        for (var frames : List.of(List.of(good, bad), List.of(bad, good))) {
            var result = Trials.bench(core.trial(frames), design).linger(3_000).run(JAVA);
            assertThat(result.count(core.component().out)).isBetween(1L, (long) least);
            assertThat(result.value(core.component().error))
                    .isEqualTo(frames.get(1).equals(bad) ? 1 : 0);
        }
    }

    @Test
    void aCoreAroundItCanShedMore() {
        var core = build("sampling=gray quality=100").steered();
        var dut = core.component();
        var design = Design.of(dut, Target.GENERIC);
        var picture = CARD.crop(40, 30, 64, 24);
        var format = core.format().withLoadable(true);
        var levels = new dev.weft.models.encoder.internal.Levels(format);
        for (int shed : List.of(5, 14, 22, 26, 31)) {
            var file = new ScanWriter(format, 64, 24);
            for (int mcu = 0; mcu < 8 * 3; mcu++) {
                file.add(Planes.ofRgb(picture, format)
                        .mcu(
                                mcu % 8,
                                mcu / 8,
                                (samples, component) ->
                                        Shedding.kept(levels.fine(samples, component, Shedding.FRACTION_BITS), shed)));
            }
            var result = Cosim.of(design)
                    .hold(dut.steering.orElseThrow().shed(), shed)
                    .send(
                            dut.in,
                            core.pixels(List.of(new Frame(picture))),
                            core.sideband().toArray(Data<?>[]::new))
                    .receive(dut.out, file.bytes().length)
                    .run(JAVA);
            assertThat(Beats.split(result.wordList(dut.out), 1)).containsExactly(file.bytes());
        }
    }

    @Test
    void andCanEndTheFileInHand() throws IOException {
        var core = build("input=gray").steered();
        var dut = core.component();
        var frame = new Frame(CARD.crop(40, 30, 64, 64));
        var finish = Words.of(4_000).withFlag("steering_finish", clock -> clock > 3_000 && clock < 3_500);
        var result = Cosim.of(dut)
                .drive(finish, dut.steering.orElseThrow().finish())
                .send(
                        dut.in,
                        core.pixels(List.of(frame, frame)),
                        core.sideband().toArray(Data<?>[]::new))
                .receive(dut.out, dut.report.orElseThrow())
                .run(JAVA);
        var files = Beats.split(result.wordList(dut.out), 1);
        assertThat(result.wordList(dut.out))
                .filteredOn(word -> word.isSet("last"))
                .map(word -> word.isSet("out_truncated"))
                .containsExactly(true, false);
        assertThat(files.get(1)).isEqualTo(core.file(frame));
        var ended = new Judges(temp).decode(files.get(0));
        assertThat(ended.crop(0, 0, 64, 16))
                .isEqualTo(new Judges(temp).decode(files.get(1)).crop(0, 0, 64, 16));
        assertThat(ended.crop(0, 56, 64, 8).samples().distinct()).hasSize(1);
    }

    @Test
    void theLogarithmIsNearTheTrueOne() {
        assertThat(IntStream.range(1, 100_000)
                        .mapToDouble(value -> Math.abs(Log2.of(value) - 256 * Math.log(value) / Math.log(2)))
                        .max()
                        .orElseThrow())
                .isLessThan(4);
    }

    private static EncoderCore build(String parameters) {
        return Encoders.build(Target.GENERIC, "rate=controlled max-width=" + WIDEST + " " + parameters);
    }

    /** A scene that settles, cuts from flat to noise that the first row shows and hides, no budget, one below the least, and then any size and budget. */
    private static List<Frame> frames(EncoderCore core, Random random) {
        List<Frame> frames = new ArrayList<>();
        int least = (int) RateControlModel.leastBytes(core.format(), WIDEST, 70);
        for (int i = 0; i < 3; i++) {
            frames.add(new Frame(CARD.crop(30 + i, 40, WIDEST, 70), 0, least + 700));
        }
        frames.add(new Frame(Encoders.draw(WIDEST, 70, (x, y) -> 0x808080), 0, least + 700));
        frames.add(new Frame(Encoders.noise(WIDEST, 70, random), 0, least + 1_100));
        frames.add(new Frame(Encoders.draw(40, 20, (x, y) -> 0x808080), 0, least + 700));
        frames.add(new Frame(
                Encoders.draw(WIDEST, 70, (x, y) -> y == 0 ? 0 : random.nextInt(1 << 24)), 0, least + 5_000));
        frames.add(new Frame(CARD.crop(0, 0, 33, 20), 90, 0));
        frames.add(new Frame(CARD.crop(0, 0, 33, 20), 90, 100));
        frames.add(new Frame(CARD.crop(0, 0, 1, 1), 0, RateControlModel.MAX_BYTES));
        for (int i = 0; i < 6; i++) {
            int width = 1 + random.nextInt(WIDEST);
            int height = 1 + random.nextInt(40);
            var picture = i % 2 == 0 ? Encoders.noise(width, height, random) : CARD.crop(60, 10, width, height);
            frames.add(new Frame(
                    picture, 0, (int) RateControlModel.leastBytes(core.format(), width, height) + i * i * i * 9));
        }
        return frames;
    }
}
