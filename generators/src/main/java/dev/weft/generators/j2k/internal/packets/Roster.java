package dev.weft.generators.j2k.internal.packets;

import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.dsl.Type;
import dev.weft.generators.j2k.internal.ht.SegmentSize;
import dev.weft.generators.j2k.internal.ht.Tables;
import dev.weft.generators.j2k.internal.stripes.Slot;
import dev.weft.models.j2k.internal.ht.FileLayout;

/** Gives each slot the size of its segment, if it has one. */
final class Roster extends Component implements StreamPart<Slot, Entry> {
    final Stream<Slot> in;
    final Stream<SegmentSize> sizes;
    final Stream<Entry> out;

    Roster(FileLayout file, Type<SegmentSize> size) {
        describe("Holds each code-block's place in the file until it is coded. A block of zeros is left out.");
        var subbands = file.format().subbands();
        in = inputStream(Slot.type(file.format().levels()));
        sizes = inputStream(size);
        var slots = FileWriter.ahead(in);
        var slot = slots.data;
        out = outputStream(slots.haltWhen(slot.exists().andNot(sizes.valid))
                .carrying(new Entry(
                        slot.exists(),
                        slot.endsPacket(),
                        slot.endsFrame(),
                        slot.exists().andNot(sizes.data.blank()),
                        Tables.of(slot.subband(), i -> file.planes(subbands.get(i)) - 1),
                        slot.exists().mux(sizes.data.bytes(), Num.of(0)))));
        sizes.takeWhen(slots.fire().and(slot.exists()));
    }
}
