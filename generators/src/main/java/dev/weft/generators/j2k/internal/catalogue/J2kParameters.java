package dev.weft.generators.j2k.internal.catalogue;

import dev.weft.generators.Multipliers;
import dev.weft.generators.Parameter;
import dev.weft.generators.Settings;
import dev.weft.generators.encoder.Rate;
import dev.weft.generators.j2k.BufferOptions;
import dev.weft.generators.j2k.internal.Ranges;
import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.j2k.Mode;
import dev.weft.models.j2k.Quantization;
import dev.weft.models.picture.Picture;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;

/** The parameters of the four blocks. */
final class J2kParameters {
    static final Parameter<Mode> MODE = Parameter.choice(
            "mode", List.of(Mode.values()), "The 9/7 wavelet and a quantiser, or the 5/3 wavelet and none");
    static final Parameter<Integer> SAMPLE_BITS = Parameter.integer("sample-bits", 8, 8, 16, "Bits of a sample");
    static final Parameter<Integer> COMPONENTS = Parameter.choice("components", List.of(1, 3), "1 for grey, 3 for RGB");
    static final Parameter<Integer> LEVELS = Parameter.integer(
            "levels", DwtFormat.MAX_LEVELS, 1, DwtFormat.MAX_LEVELS, "Levels of the wavelet transform");
    static final Parameter<Integer> MAX_WIDTH = Parameter.integer(
                    "max-width",
                    0,
                    1,
                    Ranges.MAX_WIDTH,
                    "The widest frame; 2048 unless code-blocks are kept on the chip")
            .orAuto();
    static final Parameter<Integer> CODEBLOCK =
            Parameter.choice("codeblock", List.of(64, 32, 16), "The side of a code-block");
    static final Parameter<BufferOptions.Memory> STORAGE = Parameter.choice(
            "storage",
            List.of(BufferOptions.Memory.values()),
            "Where code-blocks wait: block RAM, or behind an Avalon-MM master");
    static final Parameter<BufferOptions.Priority> PRIORITY = Parameter.choice(
            "priority",
            List.of(BufferOptions.Priority.values()),
            "The subband served first: the lowest in frequency (strict: even if HH1 then starves), or the finest");
    static final Parameter<Path> STEPS =
            Parameter.file("steps", "Your own steps: a line 'HL1 EXPONENT MANTISSA' for each subband");
    static final Parameter<BigDecimal> BASE_STEP =
            Parameter.positive("base-step", "1", "Multiplies every step; larger gives smaller files");
    static final Parameter<Quantization.Rule> ROUNDING = Parameter.choice(
            "rounding",
            List.of(Quantization.Rule.values()),
            "The quantiser's rule: the standard's, or that of Bach's paper");
    static final Parameter<Integer> RECIPROCAL_BITS = Parameter.integer(
                    "reciprocal-bits",
                    0,
                    1,
                    Quantization.MAX_RECIPROCAL_BITS,
                    "Fraction bits of 1 / step; by default exact, or 13 for bankers")
            .orAuto()
            .asWordLength();
    static final Parameter<Integer> FRACTION_BITS = Parameter.integer(
                    "fraction-bits", 0, 0, 10, "Fraction bits of a lossy coefficient")
            .orAuto()
            .asWordLength();
    static final Parameter<Integer> CONSTANT_BITS = Parameter.integer(
                    "constant-bits", 0, 10, 26, "Fraction bits of the lossy transforms' constants")
            .orAuto()
            .asWordLength();
    static final Parameter<Multipliers> MULTIPLIERS =
            Parameter.choice("multipliers", List.of(Multipliers.values()), "What products are made of");

    static final Parameter<Rate> RATE = Parameter.choice(
            "rate", List.of(Rate.FIXED, Rate.CONTROLLED), "Whether the steps grow so that no file exceeds frame_bytes");
    static final Parameter<Integer> OUTPUT_BYTES =
            Parameter.choice("output-bytes", List.of(1, 2, 4), "Bytes in a word of the output");

    /** Every block takes these, so that one set of them gives blocks that fit together. */
    static final List<Parameter<?>> SHARED =
            List.of(MODE, SAMPLE_BITS, COMPONENTS, LEVELS, MAX_WIDTH, CODEBLOCK, ROUNDING, RECIPROCAL_BITS);

    private J2kParameters() {}

    /** With the picture's depth, components and width, unless they are given. */
    static Settings adapted(Settings given, Picture picture) {
        var settings = unlessGiven(given, SAMPLE_BITS, Math.max(8, picture.bits()));
        settings = unlessGiven(settings, COMPONENTS, picture.channels());
        return unlessGiven(settings, MAX_WIDTH, picture.width());
    }

    private static Settings unlessGiven(Settings settings, Parameter<Integer> parameter, int value) {
        return settings.isGiven(parameter) && settings.find(parameter).isPresent()
                ? settings
                : settings.with(parameter, value);
    }
}
