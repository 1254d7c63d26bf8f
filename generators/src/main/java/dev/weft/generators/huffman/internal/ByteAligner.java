package dev.weft.generators.huffman.internal;

import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Commented;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;

/** Shifts each code to where it falls in the bytes of the segment. */
public final class ByteAligner extends Component {
    /** A code in place. Zeros stand for the bits of earlier codes. */
    public record Aligned(
            @Commented("byte 0, the lowest, is left unfinished")
            Bits bytes,

            @Commented("the byte in which the code starts") Num top,
            @Commented("ones have filled byte 0") Bool padded,
            @Commented("ends a segment") Bool last)
            implements Bundle<Aligned> {}

    public final Stream<CodeLookup.Code> in;
    public final Stream<Aligned> out;

    public ByteAligner(Type<CodeLookup.Code> code) {
        describe("Shifts each code so that it starts in byte `top` where the one before it ended.");
        describe("The lowest byte holds its last 0 to 7 bits, with ones behind them at the end of a segment.");
        in = inputStream(code);
        var pipe = pipeline(in);
        var last = in.data.last();

        comment("Keep count of where each code ends");
        var used = register(unsigned(3), 0).commented("bits of the unfinished byte");
        var reach = used.plus(in.data.length()).commented("bits from the start of that byte to the code's end");
        when(in.fire(), () -> used.assign(last.mux(Num.of(0), reach.modulo(8))));
        comment("Shift the bits past the last whole byte into byte 0");
        var ending = pipe.stage(reach);
        var spare = ending.modulo(8).commented("bits past the last whole byte");
        var padding = pipe.at(1, last).mux(Bits.of(8, 0xFF), Bits.of(8, 0));
        var bytes = Bits.concat(in.data.word(), padding).shiftRight(spare);
        var top = ending.shiftRight(3).round(0, FLOOR);
        var aligned = pipe.stage(new Aligned(bytes, top, last.and(spare.isNot(0)), last));
        out = outputStream(pipe.toStream(aligned));
    }
}
