package dev.weft.generators.camera.internal;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Num;
import dev.weft.dsl.Type;
import dev.weft.dsl.Words;
import dev.weft.generators.Condition;
import dev.weft.generators.camera.MjpegCamera;
import dev.weft.generators.internal.registers.BusRegister;
import java.util.List;
import java.util.Map;

/** The camera with its registers on an Avalon-MM slave, whose timing is {@code jpeg-avalon}'s. */
public final class AvalonCamera extends CameraPeripheral {
    public final Num avsAddress = input(unsigned(CameraRegister.ADDRESS_BITS));
    public final Bool avsRead = input(Bool.TYPE);
    public final Bool avsWrite = input(Bool.TYPE);
    public final Bits avsWritedata = input(Type.bits(BusRegister.BITS));
    public final Bits avsReaddata;
    public final Bool avsReaddatavalid;
    public final Bool avsWaitrequest;

    AvalonCamera(MjpegCamera camera) {
        super(camera);
        describe(
                "Motion JPEG camera with its control and status on an Avalon-MM slave. Its datasheet has the register map.");
        comment("Every transfer takes effect one clock later, so that the bus meets only registers");
        var address = delay(avsAddress, 1);
        var writing = delayFlag(avsWrite);
        var reading = delayFlag(avsRead);
        var answering = delayFlag(reading);
        var words = registers(new Write(writing, address, delay(avsWritedata, 1)));
        avsReaddata = output(delay(address.select(words), 1));
        avsReaddatavalid = output(answering);
        avsWaitrequest = output(domain().reset());
    }

    @Override
    Condition.Driven writing(List<Map.Entry<CameraRegister, Long>> words) {
        int last = words.size() - 1;
        var clocks = Words.of(words.size() + 1L)
                .withFlag("avs_write", i -> i <= last)
                .with(
                        "avs_address",
                        i -> words.get((int) Math.min(i, last)).getKey().address())
                .with("avs_writedata", i -> words.get((int) Math.min(i, last)).getValue());
        return new Condition.Driven(clocks, avsWrite, avsAddress, avsWritedata);
    }
}
