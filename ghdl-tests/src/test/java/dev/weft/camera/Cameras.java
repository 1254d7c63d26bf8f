package dev.weft.camera;

import static dev.weft.sim.Engine.JAVA;

import dev.weft.cli.Trials;
import dev.weft.dsl.Target;
import dev.weft.generators.Catalogue;
import dev.weft.generators.Clip;
import dev.weft.generators.ClipOutcome;
import dev.weft.generators.Settings;
import dev.weft.generators.camera.internal.CameraCore;
import java.time.Duration;

final class Cameras {
    private Cameras() {}

    static CameraCore build(String settings) {
        var block = Catalogue.find("mjpeg-camera");
        return (CameraCore) block.build(Settings.of(block, settings.split(" ", -1)), Target.GENERIC);
    }

    /** Runs a clip, which compares every file that carries no flag with the model's. */
    static ClipOutcome film(String settings, Clip clip) {
        var run = build(settings).process(clip);
        Trials.bench(run, Target.GENERIC).timeLimit(Duration.ofHours(1)).run(JAVA);
        return run.result();
    }

    static long figure(ClipOutcome outcome, String key) {
        return outcome.whole().figures().get(key).longValue();
    }
}
