package dev.weft.generators.encoder;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.generators.huffman.Beat;
import dev.weft.models.encoder.EncoderFormat;
import dev.weft.models.encoder.JfifHeader;

/** Gives a header for each frame: stored bytes, with the frame's size put in. */
abstract sealed class HeaderWriter extends Component permits FixedHeader, LoadableHeader {
    /** A frame is taken as its header's last byte is fetched. */
    final Stream<FrameInfo> frames;

    final Stream<Beat> out = outputStream(Beat.type(1));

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
        var fetched = counter(template.bytes().length);
        var fetches = stream(frames.valid, fetched.value);
        fetched.stepWhen(fetches.fire());
        frames.ready.assign(fetches.ready.and(fetched.last));
        pipe = pipeline(fetches);
        offset = pipe.adopt(fetched.value, 0);
        last = pipe.adopt(fetched.last, 0);
    }

    /** A stored byte, with the height and the width in place of the zeros that stand for them. */
    final Bits withSize(Bits stored) {
        var size = Bits.concat(frames.data.height(), frames.data.width());
        Bits field = Bits.of(8, 0);
        for (int i = 0; i < 4; i++) {
            field = offset.is(template.sizeOffset() + i).mux(size.slice(31 - 8 * i, 24 - 8 * i), field);
        }
        var sizeByte = pipe.stage(field);
        return stored.or(sizeByte);
    }

    final void give(Bits value) {
        out.assign(pipe.toStream(Beat.single(value, last, 1)));
    }
}
