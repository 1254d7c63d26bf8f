package dev.weft.decoder;

import dev.weft.cli.Trials;
import dev.weft.dsl.Target;
import dev.weft.generators.decoder.JpegDecoder;
import dev.weft.models.decoder.Decoded;
import dev.weft.models.decoder.DecoderFormat;
import dev.weft.models.decoder.JpegDecoderModel;
import dev.weft.models.decoder.PixelOrder;
import dev.weft.sim.Cosim;
import dev.weft.sim.Engine;
import dev.weft.sim.Result;
import java.util.List;

/** Runs files through decoders, against the model. */
final class Decoders {
    static final DecoderFormat RASTER = DecoderFormat.raster(64);

    private Decoders() {}

    static DecoderFormat format(PixelOrder order) {
        return order == PixelOrder.MCU ? DecoderFormat.MCU_ORDER : RASTER;
    }

    static Decoded model(byte[] file) {
        return JpegDecoderModel.decode(file, DecoderFormat.MCU_ORDER);
    }

    /** The files go in back to back. */
    static Cosim bench(DecoderFormat format, Target target, List<byte[]> files) {
        return Trials.bench(new JpegDecoder(format).trial(files), target);
    }

    static Result run(List<byte[]> files) {
        return bench(DecoderFormat.MCU_ORDER, Target.GENERIC, files)
                .stalling(0.2)
                .run(Engine.JAVA);
    }
}
