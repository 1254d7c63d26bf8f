package dev.weft.generators.huffman.internal;

import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import java.util.Collections;

/** Shifts each code to where it falls in the bytes of the segment. */
public final class ByteAligner extends Component {
    /**
     * Byte 0, the lowest, is the one that the code leaves unfinished.
     *
     * @param top the byte in which the code starts, where zeros stand for the bits of earlier codes
     * @param padded whether byte 0 ends a segment, and has been filled with ones
     */
    public record Aligned(Bits bytes, Num top, Bool padded, Bool last) implements Bundle<Aligned> {}

    public final Stream<CodeLookup.Code> in;
    public final Stream<Aligned> out;

    public ByteAligner(Type<CodeLookup.Code> code) {
        describe("Shifts each code so that it starts in byte `top` where the one before it ended.");
        describe("The lowest byte holds its last 0 to 7 bits, with ones behind them at the end of a segment.");
        in = inputStream(code);
        var pipe = pipeline(in);
        var last = in.data.last();

        var used = register(unsigned(3), 0).commented("bits of the unfinished byte");
        var reach = used.plus(in.data.length());
        when(in.fire(), () -> used.assign(last.mux(Num.of(0), reach.modulo(8))));
        var ending = pipe.stage(reach);

        var spare = ending.modulo(8).commented("bits past the last whole byte");
        var padding = Bits.concat(Collections.nCopies(8, pipe.at(1, last)));
        var bytes = Bits.concat(in.data.word(), padding).shiftRight(spare);
        var top = ending.shiftRight(3).round(0, FLOOR);
        var aligned = pipe.stage(new Aligned(bytes, top, last.and(spare.isNot(0)), last));
        out = outputStream(pipe.toStream(aligned));
    }
}
