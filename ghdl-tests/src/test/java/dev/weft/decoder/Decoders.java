package dev.weft.decoder;

import dev.weft.cli.Trials;
import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.generators.decoder.JpegDecoder;
import dev.weft.generators.decoder.internal.catalogue.DecoderTrials;
import dev.weft.models.decoder.Decoded;
import dev.weft.models.decoder.DecoderFormat;
import dev.weft.models.decoder.JpegDecoderModel;
import dev.weft.models.decoder.PixelOrder;
import dev.weft.sim.Cosim;
import dev.weft.sim.Engine;
import dev.weft.sim.Result;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Runs files through decoders, against the model. */
final class Decoders {
    static final DecoderFormat RASTER = DecoderFormat.raster(64);

    private static final Map<DecoderFormat, JpegDecoder> DECODERS = new ConcurrentHashMap<>();
    private static final Map<List<?>, Design> DESIGNS = new ConcurrentHashMap<>();

    private Decoders() {}

    static DecoderFormat format(PixelOrder order) {
        return order == PixelOrder.MCU ? DecoderFormat.MCU_ORDER : RASTER;
    }

    static Decoded model(byte[] file) {
        return JpegDecoderModel.decode(file, DecoderFormat.MCU_ORDER);
    }

    /** Made once, since that takes longer than most runs. */
    static JpegDecoder decoder(DecoderFormat format) {
        return DECODERS.computeIfAbsent(format, JpegDecoder::new);
    }

    /** The files go in back to back. */
    static Cosim bench(DecoderFormat format, Target target, List<byte[]> files) {
        var decoder = decoder(format);
        return Trials.bench(
                DecoderTrials.of(decoder, format, files),
                DESIGNS.computeIfAbsent(List.of(format, target), key -> Design.of(decoder, target)));
    }

    static Result run(List<byte[]> files) {
        return bench(DecoderFormat.MCU_ORDER, Target.GENERIC, files)
                .stalling(0.2)
                .run(Engine.JAVA);
    }
}
