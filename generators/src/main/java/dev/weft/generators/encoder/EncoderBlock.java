package dev.weft.generators.encoder;

import dev.weft.dsl.Target;
import dev.weft.generators.Block;
import dev.weft.generators.Catalogue;
import dev.weft.generators.Input;
import dev.weft.generators.Multipliers;
import dev.weft.generators.Parameter;
import dev.weft.generators.Settings;
import dev.weft.generators.Storage;
import dev.weft.generators.dct.Datapath;
import dev.weft.generators.parameters.ArchParameters;
import dev.weft.generators.parameters.EncoderLengths;
import dev.weft.generators.parameters.TableParameters;
import dev.weft.generators.video.Framing;
import dev.weft.models.BadInputException;
import dev.weft.models.dct.Architecture;
import dev.weft.models.encoder.EncoderFormat;
import dev.weft.models.encoder.JpegEncoderModel;
import dev.weft.models.encoder.Sampling;
import dev.weft.models.picture.Picture;
import dev.weft.models.video.SampleRange;
import java.util.List;

/**
 * {@code jpeg-encoder} in the catalogue. A block that wraps the encoder takes its {@link #parameters}, and builds on the
 * {@link EncoderCore} that they give.
 */
public final class EncoderBlock implements Block, Catalogue.Family {
    private enum Tables {
        FIXED,
        RUNTIME
    }

    private static final Parameter<Sampling> SAMPLING =
            Parameter.choice("sampling", List.of(Sampling.values()), "How much chroma the file keeps");
    private static final Parameter<PixelFormat> INPUT =
            Parameter.choice("input", List.of(PixelFormat.values()), "What a pixel holds");
    private static final Parameter<SampleRange> RANGE = Parameter.choice(
            "range", List.of(SampleRange.values()), "Of the input's luma and chroma: 0..255, or 16..235 and 16..240");
    private static final Parameter<Tables> TABLES = Parameter.choice(
            "tables", List.of(Tables.values()), "Whether ports can change the quality and the steps between frames");
    private static final Parameter<Integer> RESTART =
            Parameter.integer("restart", 0, 0, 65_535, "MCUs between restart markers; 0 for none");
    private static final Parameter<Integer> MAX_WIDTH = Parameter.integer(
            "max-width", 2048, 1, JpegEncoderModel.MAX_SIZE, "The widest frame, which sets the size of the RAM");
    private static final Parameter<String> PIXELS_PER_CLOCK = Parameter.choice(
            "pixels-per-clock",
            List.of("minimal", "1", "2", "4", "8"),
            "Pixels in a word that is taken in every clock; minimal codes one sample in each");
    private static final Parameter<Integer> OUTPUT_BYTES = Parameter.choice(
            "output-bytes",
            List.of(1, 2, 4, 8, 16),
            "Bytes in each word of the output; unless given, twice a pixels-per-clock that is a number");

    private static final Parameter<Rate> RATE = Parameter.choice(
            "rate",
            List.of(Rate.FIXED, Rate.CONTROLLED),
            "Whether the quality is steered so that no file exceeds frame_bytes");
    private static final Parameter<Multipliers> MULTIPLIERS =
            Parameter.choice("multipliers", List.of(Multipliers.values()), "Multiplier blocks, or shifts and adds");

    @Override
    public List<Block> blocks() {
        return List.of(this);
    }

    @Override
    public String name() {
        return "jpeg-encoder";
    }

    @Override
    public String summary() {
        return "Pixels in raster order to the bytes of a JPEG file";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Parameter.concat(
                List.of(
                        SAMPLING,
                        INPUT,
                        RANGE,
                        TableParameters.QUALITY,
                        TableParameters.QTABLE,
                        TableParameters.HUFFMAN,
                        TABLES,
                        RESTART,
                        MAX_WIDTH,
                        PIXELS_PER_CLOCK,
                        OUTPUT_BYTES,
                        Framing.PARAMETER,
                        RATE,
                        ArchParameters.ARCH,
                        MULTIPLIERS),
                EncoderLengths.ALL);
    }

    @Override
    public Settings adapt(Settings given, Input input) {
        Picture picture = input.picture();
        JpegEncoderModel.requireCodable(picture);
        var settings = given.withDefault(MAX_WIDTH, picture.width());
        if (picture.channels() > 1) {
            return settings;
        }
        return settings.withDefault(SAMPLING, Sampling.GRAY).withDefault(INPUT, PixelFormat.GRAY);
    }

    @Override
    public EncoderCore build(Settings given, Target target) {
        var settings = TableParameters.resolve(given);
        if (settings.get(INPUT) == PixelFormat.GRAY && !settings.isGiven(SAMPLING)) {
            settings = settings.with(SAMPLING, Sampling.GRAY);
        }
        var multipliers = settings.get(MULTIPLIERS);
        String pace = settings.get(PIXELS_PER_CLOCK);
        int pixels = pace.equals("minimal") ? EncoderOptions.MINIMAL : Integer.parseInt(pace);
        if (pixels != EncoderOptions.MINIMAL) {
            settings = settings.withDefault(OUTPUT_BYTES, 2 * pixels);
        }
        // With eight lanes the matrix takes 48 multipliers, and the scaled AAN graph 10.
        var architecture = settings.find(ArchParameters.ARCH)
                .orElse(
                        pixels > 1
                                ? Architecture.AAN
                                : ArchParameters.smallest(new Datapath(1, multipliers, Storage.AUTO), target));
        if (pixels > 1 && architecture == Architecture.SANTOS) {
            throw new BadInputException(
                    "arch=santos takes one sample in each clock, which is too few for pixels-per-clock=" + pixels
                            + "; arch=aan is the same flow graph");
        }
        var datapath = ArchParameters.serial(architecture, multipliers);
        boolean loadable = settings.get(TABLES) == Tables.RUNTIME;
        var unscaled = TableParameters.unscaled(settings);
        var usual = new EncoderFormat(
                settings.get(SAMPLING),
                EncoderFormat.dct(architecture, !loadable && settings.get(RATE) == Rate.FIXED),
                unscaled.scaled(settings.get(TableParameters.QUALITY)),
                TableParameters.huffman(settings),
                settings.get(RESTART),
                loadable);
        var options = new EncoderOptions(
                        settings.get(INPUT), settings.get(MAX_WIDTH), settings.get(OUTPUT_BYTES), datapath, unscaled)
                .withPixelsPerClock(pixels)
                .withFraming(settings.get(Framing.PARAMETER))
                .withRange(settings.get(RANGE))
                .withRate(settings.get(RATE));
        var lengths = EncoderLengths.of(settings, usual);
        return new EncoderCore(
                lengths.settings().with(ArchParameters.ARCH, architecture).with(MULTIPLIERS, datapath.multipliers()),
                lengths.format(),
                options);
    }
}
