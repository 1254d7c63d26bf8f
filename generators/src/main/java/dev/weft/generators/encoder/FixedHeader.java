package dev.weft.generators.encoder;

import dev.weft.dsl.Rom;
import dev.weft.dsl.Type;
import dev.weft.models.encoder.EncoderFormat;

/** A header whose tables never change. */
final class FixedHeader extends HeaderWriter {
    FixedHeader(EncoderFormat format, Type<FrameInfo> info) {
        super(format, info);
        byte[] bytes = template.bytes();
        var header = Rom.of(bytes.length, i -> bytes[i] & 0xFF);
        var stored = pipe.stage(header.at(offset));
        give(withSize(stored.bits()));
    }
}
