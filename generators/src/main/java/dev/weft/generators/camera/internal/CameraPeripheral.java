package dev.weft.generators.camera.internal;

import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Data;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.generators.Condition;
import dev.weft.generators.camera.CameraPorts;
import dev.weft.generators.camera.FileReport;
import dev.weft.generators.camera.MjpegCamera;
import dev.weft.generators.encoder.TableWrite;
import dev.weft.generators.internal.registers.BusRegister;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A camera whose control and status are registers. A subclass adds a bus. */
abstract class CameraPeripheral extends CameraPorts {
    /** A write as the registers see it, in the one clock in which it takes effect. */
    record Write(Bool enable, Num address, Bits data) {
        Bool hits(BusRegister register) {
            return enable.and(address.is(register.address()));
        }
    }

    private final MjpegCamera camera;
    private final Map<CameraField, Data<?>> values = new EnumMap<>(CameraField.class);

    CameraPeripheral(MjpegCamera camera) {
        super(camera);
        this.camera = camera;
    }

    /** What a bus master does to write these words, in order, as the values of this bus's inputs in each clock. */
    abstract Condition.Driven writing(List<Map.Entry<CameraRegister, Long>> words);

    /** Places the camera behind its registers, and gives what each reads as. */
    final List<Bits> registers(Write write) {
        entity("mjpeg_camera");
        place(camera);
        out.assign(camera.out);

        comment("The registers");
        camera.width.assign(stored(write, CameraField.WIDTH, camera.width));
        camera.height.assign(stored(write, CameraField.HEIGHT, camera.height));
        camera.quality.assign(stored(write, CameraField.LEVEL, camera.quality));
        camera.frameBytes.assign(stored(write, CameraField.BYTES, camera.frameBytes));
        camera.table.ifPresent(table -> loadTables(write, table));
        var damagedLeaves = delayFlag(camera.out.fire().and(camera.report.damaged()));
        values.put(CameraField.DAMAGED, counter(1 << FileReport.COUNT_BITS).stepWhen(damagedLeaves).value);
        values.put(CameraField.MAGIC, Bits.of(BusRegister.BITS, CameraRegister.MAGIC));
        values.put(CameraField.REFUSED, camera.error);
        values.put(CameraField.DROPPED, camera.droppedFrames);
        values.put(CameraField.WAITING, camera.bufferLevel.round(0, FLOOR));
        return CameraField.map("mjpeg_camera").words(values);
    }

    /** A field that reads as it was written, if the camera has such an input. */
    private Num stored(Write write, CameraField field, Num input) {
        if (input.width() == 0) {
            return Num.of(0);
        }
        var held = register(unsigned(field.width()), 0).named(field.name().toLowerCase(Locale.ROOT));
        when(
                write.hits(field.register()),
                () -> held.assign(field.of(write.data()).toUnsigned()));
        values.put(field, held);
        return held;
    }

    /** Holds one write until the encoder takes it. */
    private void loadTables(Write write, Stream<TableWrite> table) {
        var step = new TableWrite(
                CameraField.ENTRY.of(write.data()).toUnsigned(),
                CameraField.STEP.of(write.data()).toUnsigned());
        var pending = register(false);
        var busy = pending.andNot(table.ready);
        pending.assign(busy.or(write.hits(CameraRegister.TABLE)));
        table.assign(stream(pending, delay(step, 1, busy.not())));
        values.put(CameraField.TABLE_BUSY, busy);
    }
}
