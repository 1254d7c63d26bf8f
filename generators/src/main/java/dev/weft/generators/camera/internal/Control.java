package dev.weft.generators.camera.internal;

import dev.weft.dsl.Words;
import dev.weft.generators.Condition;
import dev.weft.generators.camera.CameraPorts;
import dev.weft.generators.camera.MjpegCamera;
import java.util.List;
import java.util.Map;

/** How a camera is set up and watched. */
enum Control {
    PORTS,
    AVALON,
    AXI;

    /** The cycles of {@code clk} that a bench takes to set the camera up, and more. */
    static final int SET_UP_CLOCKS = 16;

    CameraPorts around(MjpegCamera camera) {
        return switch (this) {
            case PORTS -> camera;
            case AVALON -> new AvalonCamera(camera);
            case AXI -> new AxiCamera(camera);
        };
    }

    /** What a bench does to give a camera its size and its budget. */
    static Condition.Driven settingUp(CameraPorts top, int width, int height, int frameBytes) {
        if (top instanceof CameraPeripheral peripheral) {
            long size = ((long) width << CameraField.WIDTH.low()) | ((long) height << CameraField.HEIGHT.low());
            return peripheral.writing(
                    List.of(Map.entry(CameraRegister.BUDGET, (long) frameBytes), Map.entry(CameraRegister.SIZE, size)));
        }
        var camera = (MjpegCamera) top;
        var size = Words.of(1).with("width", width).with("height", height);
        return camera.frameBytes.width() == 0
                ? new Condition.Driven(size, camera.width, camera.height)
                : new Condition.Driven(
                        size.with("frame_bytes", frameBytes), camera.width, camera.height, camera.frameBytes);
    }
}
