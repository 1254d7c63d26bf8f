package dev.weft.generators.j2k.internal.packets;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.dsl.Type;
import dev.weft.generators.j2k.internal.ht.Tables;
import dev.weft.generators.j2k.internal.stripes.Frame;
import dev.weft.models.j2k.internal.ht.FileLayout;
import java.util.List;

/** The bytes before a frame's first packet. */
final class MainHeader extends Component implements StreamPart<Frame, HeaderByte> {
    /** The sizes of the picture and of its tile lie in the first 32 bytes, at 8 and at 24. */
    private static final int SIZES_END = 32;

    final Stream<Frame> in;
    final Num variant;
    final Stream<HeaderByte> out;

    MainHeader(List<FileLayout> files, Type<Frame> frame) {
        describe("The markers from SOC to SOD, with the frame's size in SIZ.");
        in = inputStream(frame);
        variant = input(range(0, files.size() - 1L));
        var headers = files.stream().map(file -> file.header(0, 0)).toList();
        var place = counter(headers.get(0).length);
        var at = place.value;
        var side = at.bit(2)
                .mux(in.data.height(), in.data.width())
                .widen(unsigned(16))
                .bits();
        var isSize = at.below(SIZES_END).and(at.bit(3)).and(at.bit(1));
        var fixed = variant.select(headers, bytes -> Tables.of(at, i -> bytes[i] & 0xFF))
                .widen(unsigned(8))
                .bits();
        var value = isSize.mux(at.bit(0).mux(side.slice(7, 0), side.slice(15, 8)), fixed);
        var header = in.repeatUntil(place.last).carrying(new HeaderByte(value, Bool.of(true), place.last));
        place.stepWhen(header.fire());
        out = outputStream(header);
    }
}
