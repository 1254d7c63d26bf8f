package dev.weft.generators.encoder;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Vec;
import dev.weft.dsl.parts.Fifo;
import dev.weft.generators.dct.Datapath;
import dev.weft.generators.dct.Dct2d;
import dev.weft.generators.quant.Coefficient;
import dev.weft.generators.zigzag.BlockReorder;
import dev.weft.models.dct.DctFormat;
import java.util.List;

/** The DCT and the zigzag, with each block's component and end mark carried past them. */
final class BlockTransform extends Component {
    private record Label(Num component, Bool last) implements Bundle<Label> {}

    /** More than the DCT and the zigzag hold while they flow freely. */
    private static final int BLOCKS_IN_FLIGHT = 8;

    final Stream<Coefficient> in = inputStream(Coefficient.type(unsigned(8)));
    final Stream<Coefficient> out;

    BlockTransform(DctFormat format, Datapath datapath) {
        describe("Turns blocks of samples, row by row, into coefficients in zigzag order.");
        var dct = instance(new Dct2d(format, datapath));
        var coefficients = dct.out.map(word -> word.get(0));
        var zigzag = instance(BlockReorder.zigzag(coefficients.data.type()));
        zigzag.in.assign(coefficients);

        comment("A block's label enters this queue with its last sample, and leaves with its last coefficient.");
        var label = new Label(in.data.component(), in.data.last());
        var labels = instance(new Fifo<>(label.type(), BLOCKS_IN_FLIGHT, Fifo.Storage.LUTS));
        var entering = counter(64).stepWhen(in.fire());
        in.ready.assign(dct.in.ready.and(labels.in.ready));
        dct.in.valid.assign(in.valid.and(labels.in.ready));
        dct.in.data.assign(Vec.of(List.of(in.data.data())));
        labels.in.valid.assign(in.fire().and(entering.last));
        labels.in.data.assign(label);

        var leaving = counter(64).stepWhen(zigzag.out.fire());
        labels.out.ready.assign(zigzag.out.fire().and(leaving.last));
        var due = labels.out.data;
        var labelled = zigzag.out.map(
                value -> new Coefficient(value, due.component(), due.last().and(leaving.last)));
        out = outputStream(labelled);
    }
}
