package dev.weft.generators.j2k.internal.catalogue;

import static dev.weft.generators.j2k.internal.catalogue.J2kParameters.BASE_STEP;
import static dev.weft.generators.j2k.internal.catalogue.J2kParameters.CODEBLOCK;
import static dev.weft.generators.j2k.internal.catalogue.J2kParameters.COMPONENTS;
import static dev.weft.generators.j2k.internal.catalogue.J2kParameters.CONSTANT_BITS;
import static dev.weft.generators.j2k.internal.catalogue.J2kParameters.FRACTION_BITS;
import static dev.weft.generators.j2k.internal.catalogue.J2kParameters.LEVELS;
import static dev.weft.generators.j2k.internal.catalogue.J2kParameters.MAX_WIDTH;
import static dev.weft.generators.j2k.internal.catalogue.J2kParameters.MODE;
import static dev.weft.generators.j2k.internal.catalogue.J2kParameters.MULTIPLIERS;
import static dev.weft.generators.j2k.internal.catalogue.J2kParameters.PRIORITY;
import static dev.weft.generators.j2k.internal.catalogue.J2kParameters.RECIPROCAL_BITS;
import static dev.weft.generators.j2k.internal.catalogue.J2kParameters.ROUNDING;
import static dev.weft.generators.j2k.internal.catalogue.J2kParameters.SAMPLE_BITS;
import static dev.weft.generators.j2k.internal.catalogue.J2kParameters.STEPS;
import static dev.weft.generators.j2k.internal.catalogue.J2kParameters.STORAGE;

import dev.weft.generators.Input;
import dev.weft.generators.Multipliers;
import dev.weft.generators.Settings;
import dev.weft.generators.j2k.BufferOptions;
import dev.weft.generators.j2k.internal.buffer.Layout;
import dev.weft.generators.video.Framing;
import dev.weft.models.BadInputException;
import dev.weft.models.j2k.Coefficients;
import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.j2k.DwtModel;
import dev.weft.models.j2k.Mode;
import dev.weft.models.j2k.Quantization;
import dev.weft.models.picture.Picture;
import dev.weft.models.tables.StepTableFile;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/** What settings ask for, with every "auto" chosen. */
record Setup(Settings settings, Quantization quantization, BufferOptions options, Multipliers multipliers) {
    private static final int USUAL_WIDTH = 2048;

    /** Code-blocks of this many bits leave room for the rest in the largest Cyclone II. */
    private static final int USUAL_RAM_BITS = 700_000;

    /** OpenJPEG decodes no more bit planes, and a lossy block has at most as many as its exponent. */
    private static final int MOST_PLANES = 30;

    static Setup of(Settings given, boolean buffered) {
        var quantization = quantization(given, format(given));
        IntFunction<BufferOptions> options =
                width -> new BufferOptions(given.get(CODEBLOCK), width, given.get(STORAGE), given.get(PRIORITY));
        int width = given.find(MAX_WIDTH).orElse(USUAL_WIDTH);
        if (buffered && given.find(MAX_WIDTH).isEmpty() && given.get(STORAGE) == BufferOptions.Memory.ON_CHIP) {
            while (new Layout(quantization, options.apply(width)).onChipBits() > USUAL_RAM_BITS) {
                width /= 2;
            }
            given.notices()
                    .accept(
                            "max-width is " + width
                                    + ", so that the code-blocks fit on a chip; -p max-width=N overrules this, and storage=external keeps them off the chip");
        }
        var format = quantization.dwt();
        var settings = given.with(MAX_WIDTH, width)
                .with(FRACTION_BITS, format.fractionBits())
                .with(CONSTANT_BITS, format.constantBits())
                .with(RECIPROCAL_BITS, quantization.reciprocalBits().orElseGet(quantization::exactReciprocalBits));
        return new Setup(settings, quantization, options.apply(width), given.get(MULTIPLIERS));
    }

    private static DwtFormat format(Settings given) {
        var usual = DwtFormat.of(given.get(MODE), given.get(SAMPLE_BITS), given.get(COMPONENTS), given.get(LEVELS));
        return new DwtFormat(
                usual.mode(),
                usual.sampleBits(),
                usual.components(),
                usual.levels(),
                given.find(FRACTION_BITS).orElse(usual.fractionBits()),
                given.find(CONSTANT_BITS).orElse(usual.constantBits()));
    }

    private static Quantization quantization(Settings given, DwtFormat format) {
        var steps = given.find(STEPS)
                .map(file -> StepTableFile.read(file, format, given.notices()))
                .orElse(Quantization.standard(format).steps());
        var bits = given.find(RECIPROCAL_BITS).map(OptionalInt::of).orElse(OptionalInt.empty());
        var chosen = new Quantization(format, steps, given.get(ROUNDING), bits)
                .withBaseStep(given.get(BASE_STEP).doubleValue());
        if (format.mode() == Mode.LOSSLESS) {
            if (!chosen.steps().equals(Quantization.standard(format).steps())) {
                given.notices().accept("mode=lossless has no quantiser, so steps and base-step change nothing");
            }
            return chosen;
        }
        for (var subband : format.subbands()) {
            if (chosen.step(subband).exponent() > MOST_PLANES) {
                given.notices()
                        .accept("the exponent of " + subband + " is legal, but OpenJPEG may refuse one above "
                                + MOST_PLANES);
            }
            if (bits.isPresent() && chosen.reciprocal(subband, bits.getAsInt()).signum() == 0) {
                throw new BadInputException("reciprocal-bits=" + bits.getAsInt() + " leaves nothing of 1 / "
                        + chosen.stepSize(subband) + ", the step of " + subband + "; give more bits, or smaller steps");
            }
        }
        return chosen;
    }

    Framing framing() {
        return settings.get(Framing.PARAMETER);
    }

    DwtFormat format() {
        return quantization.dwt();
    }

    /** As much of a user's picture as the block takes. */
    Picture picture(Input input) {
        Picture picture = input.picture();
        if (picture.width() > options.maxWidth()) {
            throw new BadInputException("the picture is " + picture.width() + " pixels wide, but max-width is "
                    + options.maxWidth() + "; use max-width=" + picture.width() + ", or leave it out");
        }
        return format().components() == 1
                ? input.luma(format().sampleBits())
                : input.picture(format().sampleBits()).rgb();
    }

    Picture suited(Picture picture) {
        return (format().components() == 1 ? picture.luma() : picture.rgb()).withBits(format().sampleBits());
    }

    Coefficients coefficients(Picture picture) {
        return new DwtModel(format()).transform(picture);
    }

    Coefficients indices(Picture picture) {
        return quantization.quantize(coefficients(picture));
    }

    /** Of the picture's shape, for the hardware's values to go into. */
    Coefficients blank(Picture picture) {
        return new Coefficients(picture.width(), picture.height(), format().components(), format().levels());
    }
}
