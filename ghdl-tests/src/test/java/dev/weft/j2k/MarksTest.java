package dev.weft.j2k;

import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.Trials;
import dev.weft.dsl.Target;
import dev.weft.dsl.Words;
import dev.weft.generators.Trial;
import dev.weft.generators.Trial.Traffic;
import dev.weft.generators.bytes.Beats;
import dev.weft.generators.j2k.J2kFrontend;
import dev.weft.models.j2k.ht.HtEncoderModel;
import dev.weft.models.video.ReframerModel;
import dev.weft.models.video.ReframerModel.Whole;
import dev.weft.sim.Cosim;
import dev.weft.sim.Engine;
import dev.weft.video.Faults;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With marks, the transform, the front end and the encoder keep step whatever comes in. */
final class MarksTest {
    private static final String SMALL = " framing=marks max-width=21 levels=2 codeblock=16";

    @ParameterizedTest
    @ValueSource(strings = {"dwt components=3", "frontend storage=external mode=lossless"})
    void soundFramesEqualTheModel(String command) {
        Trials.bench(Cores.build(command + SMALL).selfTest(1), Target.VIRTEX4)
                .stalling(0.3)
                .run(JAVA);
    }

    @ParameterizedTest
    @CsvSource({"dwt sample-bits=12, 100, JAVA", "frontend components=3, 100, JAVA", "frontend mode=lossless, 10, GHDL"
    })
    void faultyFramesAreMadeWholeAndFlagged(String command, int count, Engine engine) {
        var core = Cores.build(command + SMALL);
        var format = Cores.format(core);
        var faults = new Faults(new ReframerModel(1, 21), format.sampleBits(), format.components(), 7, count);
        var words = faults.words(count);
        var frames = faults.frames(words);
        var sound = core.trial(frames.stream().map(faults::picture).toList());
        var sent = sound.sent().get(0);
        var faulty = new Trial(
                sound.component(),
                List.of(Traffic.of(sent.port(), Faults.sent(words), sent.sideband())),
                sound.expected(),
                sound.interleaving());
        Trials.bench(faulty, Target.CYCLONE2).stalling(0.2).run(engine);

        if (core.component() instanceof J2kFrontend dut) {
            var flags = frames.stream()
                    .map(frame -> flags(frame, format.components()))
                    .toList();
            var seen = Cosim.of(dut)
                    .send(dut.in, Faults.sent(words), dut.marks.orElseThrow(), dut.width, dut.height)
                    .receive(dut.out, sound.expected().words(), dut.outDamaged.orElseThrow())
                    .stalling(0.2)
                    .run(JAVA);
            assertThat(seen.words(dut.out, "out_damaged"))
                    .isEqualTo(flags.stream().flatMapToLong(Arrays::stream).toArray());
        }
    }

    @Test
    void theEncoderWritesAWholeFileForEachFaultyFrameAndFlagsIt() {
        encodeFaults("mode=lossless levels=3", 2 * Faults.KINDS, JAVA);
    }

    @Tag("full")
    @ParameterizedTest
    @CsvSource({
        "levels=3 components=3 output-bytes=4, 300, JAVA",
        "mode=lossless levels=5 sample-bits=12 storage=external output-bytes=2, 300, JAVA",
        "mode=lossless levels=3 storage=external, 10, GHDL"
    })
    void encodeFaults(String settings, int count, Engine engine) {
        var core = HtEncoderTest.core(settings + " framing=marks max-width=21");
        var format = Cores.format(core);
        int beatBytes = Integer.parseInt(core.settings().values().getOrDefault("output-bytes", ""));
        var faults = new Faults(new ReframerModel(1, 21), format.sampleBits(), format.components(), 40, count);
        var words = faults.words(count);
        var frames = faults.frames(words);
        assertThat(frames).map(Whole::damaged).contains(true, false);
        var model = new HtEncoderModel(core.quantization());
        List<Words> files = new ArrayList<>();
        for (var frame : frames) {
            var beats = Beats.words(model.encode(faults.picture(frame)), beatBytes);
            files.add(beats.withFlag("out_damaged", i -> frame.damaged() && i == beats.count() - 1));
        }
        var sound = core.trial(frames.stream().map(faults::picture).toList());
        var in = sound.sent().get(0);
        var out = sound.expected();
        var faulty = new Trial(
                sound.component(),
                List.of(Traffic.of(in.port(), Faults.sent(words), in.sideband())),
                Traffic.of(out.port(), Words.concat(files), out.sideband()));
        Trials.bench(faulty, Target.CYCLONE2).stalling(0.2).run(engine);
    }

    private static long[] flags(Whole<BigInteger> frame, int components) {
        long[] flags = new long[frame.words().size() * components];
        flags[flags.length - 1] = frame.damaged() ? 1 : 0;
        return flags;
    }
}
