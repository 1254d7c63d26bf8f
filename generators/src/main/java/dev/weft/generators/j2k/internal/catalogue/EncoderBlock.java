package dev.weft.generators.j2k.internal.catalogue;

import dev.weft.dsl.Target;
import dev.weft.generators.Block;
import dev.weft.generators.Core;
import dev.weft.generators.Input;
import dev.weft.generators.Parameter;
import dev.weft.generators.Settings;
import dev.weft.generators.j2k.BufferOptions;
import dev.weft.generators.j2k.internal.stripes.RingLayout;
import dev.weft.generators.video.Framing;
import dev.weft.models.j2k.internal.ht.FileLayout;
import java.util.List;

/** The whole HTJ2K encoder. */
final class EncoderBlock implements Block {
    private static final Parameter<Integer> LEVELS =
            Parameter.choice("levels", List.of(5, 4, 3), "Levels of the wavelet transform; each more doubles the RAM");

    /** Rings of this many bits leave room for the rest in the largest Cyclone II. */
    private static final int USUAL_RAM_BITS = 700_000;

    private static final int USUAL_WIDTH = 2048;

    @Override
    public String name() {
        return "j2k-encoder";
    }

    @Override
    public String summary() {
        return "Pixels in raster order to a whole HTJ2K file, lossless or lossy";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                J2kParameters.MODE,
                J2kParameters.SAMPLE_BITS,
                J2kParameters.COMPONENTS,
                LEVELS,
                J2kParameters.MAX_WIDTH,
                J2kParameters.OUTPUT_BYTES,
                Framing.PARAMETER,
                J2kParameters.RATE,
                J2kParameters.STORAGE,
                J2kParameters.STEPS,
                J2kParameters.BASE_STEP,
                J2kParameters.ROUNDING,
                J2kParameters.RECIPROCAL_BITS,
                J2kParameters.FRACTION_BITS,
                J2kParameters.CONSTANT_BITS,
                J2kParameters.MULTIPLIERS);
    }

    @Override
    public Settings adapt(Settings given, Input input) {
        return J2kParameters.adapted(given, input.picture());
    }

    @Override
    public Core build(Settings settings, Target target) {
        var setup = Setup.of(settings, false);
        if (settings.find(J2kParameters.MAX_WIDTH).isPresent()
                || setup.options().storage() == BufferOptions.Memory.EXTERNAL) {
            return new HtEncoderCore(setup);
        }
        var file = new FileLayout(setup.quantization());
        int width = USUAL_WIDTH;
        while (width > file.stripeRows() && new RingLayout(file, width).bits() > USUAL_RAM_BITS) {
            width /= 2;
        }
        if (width < USUAL_WIDTH) {
            settings.notices()
                    .accept("max-width is " + width + ", so that the rows fit on a chip; -p max-width=N overrules this,"
                            + " fewer levels need fewer rows, and storage=external keeps most of them off the chip");
        }
        var quiet = settings.with(J2kParameters.MAX_WIDTH, width).withNotices(notice -> {});
        return new HtEncoderCore(Setup.of(quiet, false));
    }
}
