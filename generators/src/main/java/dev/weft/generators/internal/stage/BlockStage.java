package dev.weft.generators.internal.stage;

import dev.weft.dsl.Component;
import dev.weft.dsl.Stream;
import dev.weft.generators.Outcome;
import dev.weft.generators.Run;
import dev.weft.generators.Trial;
import dev.weft.generators.Trial.Traffic;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.PictureFiles;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A stage that gives 64 words for every 64, with its model.
 *
 * @param model starts the model afresh. It maps the values of a block's words to those of the result's
 */
public record BlockStage(Component component, Stream<?> in, Stream<?> out, Supplier<UnaryOperator<long[]>> model) {
    public static final String THROUGHPUT = "one block every 64 clocks";

    public Trial trial(List<long[]> blocks) {
        return trial(blocks.size(), () -> blocks::get);
    }

    /** For blocks that are asked for in order. */
    public Trial trial(int count, Supplier<IntFunction<long[]>> blocks) {
        Supplier<IntFunction<long[]>> results = () -> {
            var source = blocks.get();
            var function = model.get();
            return index -> function.apply(source.apply(index));
        };
        return new Trial(
                component,
                List.of(Traffic.of(in, 64L * count, Values.inPieces(count, blocks))),
                Traffic.of(out, 64L * count, Values.inPieces(count, results)));
    }

    /**
     * Sends a picture's luma through the stage, with models for the steps around it, and rebuilds the picture.
     *
     * @param before starts a function from a block of pixels to the stage's values
     * @param size the values in a block of results
     * @param after from those to pixels
     */
    public Run<Outcome> process(
            Picture picture, Supplier<UnaryOperator<long[]>> before, int size, UnaryOperator<long[]> after) {
        var luma = new LumaBlocks(picture);
        var rebuilt = Picture.builder(picture.width(), picture.height(), 1, 8);
        var trial = trial(luma.count(), () -> {
            var prepare = before.get();
            return index -> prepare.apply(luma.block(index));
        });
        return new Collecting<>(
                trial,
                size,
                (values, index) -> luma.paint(rebuilt, index, after.apply(values)),
                () -> Outcome.ofPicture(picture.luma(), rebuilt.build(), 64L * luma.count()),
                PictureFiles::requireWritable);
    }
}
