package dev.weft.camera;

import static dev.weft.sim.Engine.GHDL;
import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.camera.FaultScript.File;
import dev.weft.camera.FaultScript.Kind;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.dsl.Word;
import dev.weft.dsl.Words;
import dev.weft.dsl.internal.tool.Tool;
import dev.weft.generators.bytes.Beats;
import dev.weft.generators.camera.CameraPorts;
import dev.weft.generators.camera.MjpegCamera;
import dev.weft.sim.Cosim;
import dev.weft.sim.Engine;
import dev.weft.sim.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever happens, files are well-formed, those that are not exact say so, and the next sound frame is exact. */
final class FaultsTest {
    /** A camera of one size behind a link that the script can stall. */
    private static final class Rig extends CameraPorts {
        final Bool stall = inDomain(sensor, () -> input(Bool.TYPE));
        final Num dropped;

        Rig(MjpegCamera camera, int height) {
            super(camera);
            place(camera);
            camera.width.assign(FaultScript.WIDTH);
            camera.height.assign(height);
            camera.quality.assign(0);
            camera.frameBytes.assign(0);
            var wanted = synchronize(inDomain(sensor, () -> delay(stall, 1)));
            out.assign(camera.out.haltWhen(delay(wanted, 1, out.ready.or(out.valid.not()))));
            dropped = output(camera.droppedFrames);
        }
    }

    private record Seen(List<File> files, long dropped, int frames) {}

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"input=gray, 10, 2.7, 26", "input=bayer-grbg sample-bits=10 pixels-per-clock=2, 10, 0.9, 13"})
    void recoversFromEachKindOfFault(String settings, int height, double ratio, int faults) throws IOException {
        suffer(settings, height, ratio, List.of(Kind.values()), faults, JAVA);
    }

    @Tag("full")
    @ParameterizedTest
    @CsvSource({
        "input=gray pixels-per-clock=1, 10, 1.3, 350",
        "input=yuyv pixels-per-clock=2 rate=controlled, 10, 0.9, 200",
        "input=uyvy range=studio sensor-bus=byte sampling=422, 10, 1.1, 200",
        "input=gray rate=controlled, 10, 1.7, 200",
        "input=gray pixels-per-clock=4 sensor-bus=word, 10, 3.1, 250",
        "input=rgb sensor-bus=byte sampling=422, 10, 1.1, 300",
        "input=bayer-bggr sample-bits=12 pixels-per-clock=1, 10, 2.3, 300",
        "input=gray pixels-per-clock=8, 10, 0.7, 150",
        "input=gray quality=90, 140, 2.9, 50"
    })
    void recoversFromTwoThousandFaults(String settings, int height, double ratio, int faults) throws IOException {
        suffer(settings, height, ratio, List.of(Kind.values()), faults, JAVA);
    }

    @Tag("full")
    @Test
    void doesSoInGhdl() throws IOException {
        suffer("input=gray", 10, 2.7, List.of(Kind.values()), Kind.values().length, GHDL);
    }

    @Test
    void countsEveryFrameThatAStalledLinkCosts() throws IOException {
        Seen seen = suffer("input=gray quality=90", 140, 2.9, List.of(Kind.STALLED_LINK), 2, JAVA);
        assertThat(seen.dropped())
                .isPositive()
                .isEqualTo(seen.frames() - seen.files().size());
        assertThat(seen.files()).anyMatch(File::damaged);
    }

    private Seen suffer(String settings, int height, double ratio, List<Kind> kinds, int faults, Engine engine)
            throws IOException {
        // Under rate control, queues this small would shed detail from sound frames.
        String queues = settings.contains("rate=")
                ? "input-words=512 buffer-bytes=4096"
                : "rate=fixed input-words=128 buffer-bytes=1024";
        var core = Cameras.build("max-width=24 " + queues + " sensor-timeout=" + FaultScript.TIMEOUT + " " + settings);
        var rig = new Rig((MjpegCamera) core.component(), height);
        var script = new FaultScript(core, rig.sensor, height, ratio, faults);
        IntStream.range(0, faults).forEach(i -> script.add(kinds.get(i % kinds.size())));
        var signals = Words.of(script.clocks.size())
                .withFlag("sensor_frame_valid", i -> script.clocks.get((int) i).frameValid())
                .withFlag("sensor_line_valid", i -> script.clocks.get((int) i).lineValid())
                .withBig("sensor_data", i -> script.clocks.get((int) i).data())
                .withFlag("stall", i -> script.stalled.get((int) i));
        var bench = Cosim.of(rig)
                .period(rig.sensor, 10 * ratio)
                .drive(signals, rig.sensorFrameValid, rig.sensorLineValid, rig.sensorData, rig.stall)
                .receive(rig.out, rig.report)
                .timeLimit(Duration.ofHours(1))
                .stalling(0.1);
        script.applyTo(bench);
        Result result = bench.run(engine);

        List<File> files = files(result, rig, core.encoder().options().outputBytes());
        assertThat(files.stream()
                        .filter(file -> !file.damaged() && !script.sound.contains(file.bytes()))
                        .count())
                .as("wrong files without a flag")
                .isZero();
        int next = 0;
        for (File due : script.due) {
            int found = files.subList(next, files.size()).indexOf(due);
            assertThat(found)
                    .as("due file %d of %d", script.due.indexOf(due), script.due.size())
                    .isNotNegative();
            next += found + 1;
        }
        openInDjpeg(files);
        System.out.printf(
                Locale.ROOT,
                "%s: %d faults, %d files, %d flagged%n",
                settings,
                faults,
                files.size(),
                files.stream().filter(File::damaged).count());
        return new Seen(files, result.value(rig.dropped), script.frames);
    }

    /** Without those that a reset of the output has cut. */
    private static List<File> files(Result result, Rig rig, int wordBytes) {
        var cuts = Set.copyOf(result.countsAtResets(rig.out));
        List<File> files = new ArrayList<>();
        var file = new ByteArrayOutputStream();
        long count = 0;
        for (Word word : result.wordList(rig.out)) {
            Beats.append(word, wordBytes, file);
            if (word.isSet("last")) {
                files.add(new File(
                        ByteBuffer.wrap(file.toByteArray()), word.isSet("out_damaged") || word.isSet("out_shed")));
            }
            count++;
            if (word.isSet("last") || cuts.contains(count)) {
                file.reset();
            }
        }
        assertThat(file.size()).as("bytes of a file that never ended").isZero();
        return files;
    }

    private void openInDjpeg(List<File> files) throws IOException {
        for (int i = 0; i < files.size(); i++) {
            Files.write(folder.resolve(i + ".jpg"), files.get(i).bytes().array());
        }
        var loop = List.of("-c", "for file in *.jpg; do djpeg -outfile out.pnm $file || exit; done");
        var shell = Tool.named("sh", "apt-get install dash libjpeg-turbo-progs");
        assertThat(shell.run(folder, Duration.ofMinutes(30), loop)).isEqualTo(new Tool.Outcome(0, ""));
    }
}
