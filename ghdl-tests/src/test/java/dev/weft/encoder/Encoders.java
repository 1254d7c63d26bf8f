package dev.weft.encoder;

import static dev.weft.sim.Engine.JAVA;

import dev.weft.cli.Trials;
import dev.weft.dsl.Target;
import dev.weft.dsl.Word;
import dev.weft.generators.Settings;
import dev.weft.generators.encoder.EncoderBlock;
import dev.weft.generators.encoder.EncoderCore;
import dev.weft.generators.encoder.EncoderCore.Frame;
import dev.weft.models.colour.ColourMatrix;
import dev.weft.models.picture.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;

/** Encoders by their parameters, and pictures for them. */
public final class Encoders {
    private Encoders() {}

    /** From assignments with spaces between them. */
    static EncoderCore build(Target target, String assignments) {
        var block = new EncoderBlock();
        return block.build(Settings.of(block, assignments.split(" ", -1)), target);
    }

    /** Runs frames back to back against the model, and returns the hardware's files. */
    static List<byte[]> files(EncoderCore core, Target target, List<Frame> frames, double stalls) {
        List<Word> beats = new ArrayList<>();
        Trials.bench(core.trial(frames), target)
                .observeWords(core.component().out, beats::add)
                .stalling(stalls)
                .run(JAVA);
        return Beats.split(beats, core.options().outputBytes());
    }

    /** {@code colour} gives 0xRRGGBB for x and y. */
    static Picture draw(int width, int height, IntBinaryOperator colour) {
        var picture = Picture.builder(width, height, 3, 8);
        for (int i = 0; i < width * height; i++) {
            int rgb = colour.applyAsInt(i % width, i / width);
            for (int channel = 0; channel < 3; channel++) {
                picture.set(i % width, i / width, channel, ColourMatrix.channel(rgb, channel));
            }
        }
        return picture.build();
    }

    public static Picture noise(int width, int height, Random random) {
        return draw(width, height, (x, y) -> random.nextInt());
    }
}
