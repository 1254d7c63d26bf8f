package dev.weft.generators.huffman.internal.parallel;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Commented;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.dsl.Type;
import dev.weft.dsl.Vec;
import dev.weft.generators.quant.Coefficient;
import dev.weft.generators.quant.CoefficientLanes;
import dev.weft.models.huffman.HuffmanEncoderModel;
import dev.weft.models.jpeg.Zigzag;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Takes the DC differences of blocks that come column by column, and says which of their levels give symbols. */
final class BlockMapper extends Component implements StreamPart<CoefficientLanes, Vec<Num>> {
    /** Eight neighbours in zigzag order, of which at least one gives a symbol. */
    record Group(
            @Commented("those that give a symbol, the first lowest")
            Bits flags,

            @Commented("of the eight groups of a block") Num index,
            Bool chroma,
            @Commented("the block ends a segment") Bool last)
            implements Bundle<Group> {
        static final Type<Group> TYPE =
                Type.bundle(Group.class).with(Group::flags, Type.bits(8)).with(Group::index, unsigned(3));

        /** Every block has this group, since its last level gives a symbol even if it is 0. */
        Bool endsBlock() {
            return index.is(7);
        }
    }

    final Stream<CoefficientLanes> in = inputStream(CoefficientLanes.type(Coefficient.LEVEL, 8));
    final Stream<Vec<Num>> out;

    /** They follow their block's last column within ten clocks, and cannot wait. */
    final Stream<Group> groups;

    BlockMapper() {
        describe("Replaces each DC level by its difference, and lists the levels that give symbols in zigzag order.");
        var pipe = pipeline(in);
        var column = counter(8).stepWhen(in.fire());
        var component = in.data.component();
        var filler = component.is(HuffmanEncoderModel.FILLER);

        comment("Each component keeps its last DC level, until the end of a segment sets it back to 0");
        var levels = new ArrayList<>(in.data.data().toList());
        var predictors = register(Type.vec(Coefficient.LEVEL, 3), Vec.of(List.of(Num.of(0), Num.of(0), Num.of(0))));
        Num prediction = Num.of(0);
        for (int i = 0; i < predictors.size(); i++) {
            var predictor = predictors.get(i);
            var due = column.value.is(0).and(component.is(i));
            when(in.fire().and(in.data.last()), () -> predictor.assign(0))
                    .elseWhen(
                            in.fire().and(due),
                            () -> predictor.assign(in.data.data().get(0)));
            prediction = due.mux(predictor, prediction);
        }
        levels.set(0, levels.get(0).minus(prediction.named("prediction")));
        var held = pipe.stage(Vec.of(levels).map(level -> filler.mux(Num.of(0), level)));
        var endOfBlock = pipe.aligned(pipe.stage(column.last));
        var chroma = pipe.aligned(pipe.stage(component.is(1).or(component.is(2))));
        var last = pipe.aligned(in.data.last());
        out = outputStream(pipe.toStream(held));

        comment("Gather a flag for each level of the block. The first and the last always give a symbol.");
        var nonzero = out.data.map(level -> level.isNot(0)).bits().named("nonzero");
        List<Bits> columns = new ArrayList<>(List.of(nonzero));
        while (columns.size() < 8) {
            columns.add(0, delay(columns.get(0), 1, out.fire()).named("nonzero_d" + columns.size()));
        }
        var inZigzag = Vec.of(IntStream.range(0, 64)
                .map(Zigzag::index)
                .mapToObj(i ->
                        i == 0 || i == 63 ? Bool.of(true) : columns.get(i % 8).bit(i / 8))
                .toList());

        comment("Give them a group in each clock, while the next block comes");
        var mapped = out.fire().and(endOfBlock);
        var flags = register(Type.bits(64), Bits.of(64, 0));
        flags.assign(mapped.mux(inZigzag.bits(), flags.slice(63, 8).extend(64)));
        var index = counter(8).stepWhen(Bool.of(true)).clearWhen(mapped);
        var next = new Group(flags.slice(7, 0), index.value, delay(chroma, 1, mapped), delay(last, 1, mapped));
        var found = delayFlag(next.flags().isNot(0));
        groups = outputStream(stream(found, delay(next, 1)));
    }
}
