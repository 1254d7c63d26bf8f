package dev.weft.generators.encoder.internal.file;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.generators.Multipliers;
import dev.weft.generators.encoder.EncoderOptions;
import dev.weft.generators.encoder.internal.pixels.FrameInfo;
import dev.weft.generators.huffman.Beat;
import dev.weft.models.encoder.EncoderFormat;
import dev.weft.models.encoder.internal.JfifHeader;
import java.util.stream.IntStream;

/** Gives a header for each frame: stored bytes, with the frame's size put in. */
public abstract sealed class HeaderWriter extends Component permits FixedHeader, LoadableHeader {
    /** A frame is taken as its header's last byte is fetched. */
    public final Stream<FrameInfo> frames;

    public final Stream<Beat> out = outputStream(Beat.type(1));

    final JfifHeader template;
    final Pipeline pipe;

    /** Of the byte that is being fetched. */
    final Num offset;

    private final Bool last;

    HeaderWriter(EncoderFormat format, Type<FrameInfo> info) {
        entity("header_writer");
        describe("Gives each file's bytes from SOI to the end of the scan header.");
        frames = inputStream(info);
        template = new JfifHeader(format, 0, 0);
        describe("Offsets: " + template.contents() + ".");

        comment("Count through the header while a frame is on offer");
        var fetched = counter(template.bytes().length).commented("of the byte that is being fetched");
        var fetches = frames.repeatUntil(fetched.last);
        fetched.stepWhen(fetches.fire());
        pipe = pipeline(fetches);
        offset = pipe.sample(fetched.value);
        last = pipe.sample(fetched.last);
    }

    public static HeaderWriter of(EncoderFormat format, EncoderOptions options, Type<FrameInfo> info) {
        // Eight lanes of DCT and two of colour leave an xc4vlx25 no tile for one more multiplier with an addend.
        var multipliers = options.datapath().lanes() > 1
                ? Multipliers.LOGIC
                : options.datapath().multipliers();
        return format.loadable()
                ? new LoadableHeader(format, options.unscaled(), info, multipliers)
                : new FixedHeader(format, info);
    }

    /** A stored byte, with the height and the width in place of the zeros that stand for them. */
    final Bits withSize(Bits stored) {
        int start = template.sizeOffset();
        var size = Bits.concat(frames.data.height(), frames.data.width()).split(4);
        var inTurn = offset.modulo(4)
                .select(IntStream.range(0, 4)
                        .mapToObj(i -> size.get(Math.floorMod(i - start, 4)))
                        .toList());
        var inSize = register(false).commented("the byte is of SOF0's height or width");
        when(pipe.fire(offset).and(offset.modulo(4).is((start + 3) % 4)), () -> inSize.assign(offset.is(start - 1L)));
        var sizeByte = pipe.stage(inTurn);
        return stored.or(pipe.stage(inSize).named("in_size_d1").mux(sizeByte, Bits.of(8, 0)));
    }

    final void give(Bits value) {
        out.assign(pipe.toStream(Beat.single(value, last, 1)));
    }
}
