package dev.weft.generators.dct;

import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.dsl.Vec;
import dev.weft.generators.Multipliers;
import dev.weft.generators.Storage;

/** Takes 8x8 blocks row by row and gives them column by column. */
public final class Transpose extends Component {
    public final Stream<Vec<Num>> in;
    public final Stream<Vec<Num>> out;

    private final int latency;

    public Transpose(NumType element, int lanes, Storage storage) {
        describe("Transposes 8x8 blocks.");
        in = inputStream(Type.vec(element, lanes));
        var buffer = instance(Transposers.of(
                element, new Datapath(lanes, Multipliers.DSP, storage), Transposers.IN_ORDER, Transposers.IN_ORDER));
        buffer.in.assign(in);
        out = outputStream(buffer.out);
        latency = buffer.latency();
    }

    /** Clocks from the first word in to the first word out, starting idle and with no stalls. */
    public int latency() {
        return latency;
    }
}
