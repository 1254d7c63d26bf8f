package dev.weft.generators.decoder.internal.header;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.models.jpeg.JpegTables;
import java.util.stream.IntStream;

/** Plays the standard's Huffman tables as the payload of a DHT segment, for a Motion JPEG frame that has none. */
final class ImpliedTables extends Component {
    final Bool start = input(Bool.TYPE);
    final Stream<Bits> out = outputStream(Type.bits(8));
    final Bool busy = output(Bool.TYPE);

    ImpliedTables() {
        describe("The tables of T.81 annex K, as a DHT segment would give them.");
        long[] payload = JpegTables.impliedHuffmanSegments().stream()
                .flatMapToLong(table -> IntStream.range(0, table.length()).mapToLong(table::u8))
                .toArray();
        var playing = register(false);
        var place = counter(payload.length);
        var places = stream(playing, place.value);
        place.stepWhen(places.fire());
        when(start, () -> playing.assign(true)).elseWhen(places.fire().and(place.last), () -> playing.assign(false));

        var pipe = pipeline(places);
        var tables = Rom.of(payload);
        var fetched = pipe.stage(tables.bitsAt(place.value));
        out.assign(pipe.toStream(fetched));
        busy.assign(playing.or(pipe.live(pipe.valid(1))));
    }
}
