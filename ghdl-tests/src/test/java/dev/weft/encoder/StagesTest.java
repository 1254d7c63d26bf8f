package dev.weft.encoder;

import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.sim.Engine.GHDL;
import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.Trials;
import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.generators.Catalogue;
import dev.weft.generators.Core;
import dev.weft.generators.Input;
import dev.weft.generators.Measure;
import dev.weft.generators.Settings;
import dev.weft.generators.accelerator.BlockDecoder;
import dev.weft.generators.accelerator.BlockEncoder;
import dev.weft.generators.dct.Dct2d;
import dev.weft.generators.quant.Quantizer;
import dev.weft.models.dct.Architecture;
import dev.weft.models.jpeg.QuantTable;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.TestCard;
import dev.weft.sim.Cosim;
import dev.weft.sim.Stimulus;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each stage as the catalogue has it. */
class StagesTest {
    private static final Picture PICTURE = TestCard.draw(160, 120).crop(30, 30, 61, 43);

    private static Core build(String command, Target target) {
        var words = List.of(command.split(" ", -1));
        var block = Catalogue.find(words.get(0));
        return block.build(Settings.parse(block, words.subList(1, words.size())), target);
    }

    @ParameterizedTest
    @CsvSource({
        "rgb-to-ycbcr, 50",
        "ycbcr-to-rgb range=studio, 48",
        "quantizer quality=100, 55",
        "quantizer quality=100 scaled=true order=zigzag, 55",
        "dequantizer quality=100, 55",
        "zigzag, 999",
        "unzigzag, 999",
        "huffman-encoder, 28",
        "block-encoder quality=100, 55",
        "block-decoder quality=100, 55"
    })
    void passesItsBenchAndRebuildsAPicture(String command, double leastPsnr) {
        var core = build(command, Target.VIRTEX4);
        var design = Design.of(core.component(), Target.VIRTEX4);
        Trials.bench(core.selfTest(1), design).stalling(0.3).run(JAVA);

        var run = core.process(Input.of(PICTURE));
        var result = Trials.bench(run.trial(), design)
                .observe(run.trial().expected().port(), run::accept)
                .run(JAVA);

        assertThat(run.result().figures().get("psnr_db").doubleValue()).isGreaterThan(leastPsnr);
        var paced = command.startsWith("huffman")
                ? run.trial().sent().get(0)
                : run.trial().expected();
        assertThat(result.lastCycle(paced.port()) - result.firstCycle(paced.port()) + 1)
                .as("one word in every clock")
                .isEqualTo(paced.words());
        if (core.datasheet().latency() > 0) {
            assertThat(result.latency()).isEqualTo(core.datasheet().latency());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rgb-to-ycbcr",
                "rgb-to-ycbcr range=studio",
                "ycbcr-to-rgb",
                "ycbcr-to-rgb range=studio",
                "quantizer"
            })
    void meetsItsAccuracyLimits(String command) {
        var runs = build(command, Target.GENERIC).accuracy();
        assertThat(runs).isNotEmpty();
        for (var run : runs) {
            Trials.bench(run, Target.GENERIC).run(JAVA);
            assertThat(run.result()).isNotEmpty().allMatch(Measure::passes);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theQuantiserTakesWhatTheDctGives(Architecture architecture) {
        String settings = " scaled=true arch=" + architecture;
        var dct = (Dct2d) build("dct2d" + settings, Target.GENERIC).component();
        var quantizer =
                (Quantizer) build("quantizer" + settings, Target.GENERIC).component();
        assertThat(quantizer.in.data.data().type())
                .isEqualTo(dct.out.data.get(0).type());
    }

    /** The encoder's own runs in GHDL cover the stages that it holds. */
    @ParameterizedTest
    @CsvSource({"ycbcr-to-rgb, VIRTEX4", "block-decoder, CYCLONE2"})
    void ghdlAgrees(String command, Target target) {
        Trials.bench(build(command, target).selfTest(2), target).stalling(0.2).verifyOn(JAVA, GHDL);
    }

    @Test
    void theBlockDecoderUndoesTheBlockEncoder() {
        var table = QuantTable.LUMINANCE.scaled(100);
        var encoder = new BlockEncoder(table);
        var decoder = new BlockDecoder(table);
        long[] pixels = Stimulus.cornersThenRandom(unsigned(8), 64 * 100, 4);

        long[] levels = Cosim.of(encoder)
                .send(encoder.in, pixels)
                .receive(encoder.out, pixels.length)
                .run(JAVA)
                .words(encoder.out);
        long[] back = Cosim.of(decoder)
                .send(decoder.in, levels)
                .receive(decoder.out, pixels.length)
                .run(JAVA)
                .words(decoder.out);

        assertThat(IntStream.range(0, pixels.length)
                        .mapToLong(i -> Math.abs(pixels[i] - back[i]))
                        .max())
                .hasValue(1);
    }
}
