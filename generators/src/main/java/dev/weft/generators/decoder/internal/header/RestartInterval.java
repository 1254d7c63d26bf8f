package dev.weft.generators.decoder.internal.header;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Num;
import dev.weft.generators.decoder.internal.SegmentReader;
import dev.weft.models.decoder.DecodeError;

/** Reads DRI. */
final class RestartInterval extends SegmentReader {
    /** From one restart marker to the next; 0 if there are none. */
    final Num mcus;

    RestartInterval() {
        describe("Reads the number of MCUs from one restart marker to the next.");
        var interval = register(unsigned(16), 0);
        when(segment.valid(), () -> shiftInto(interval));
        refuse(DecodeError.BAD_HEADER, segment.end().and(segment.index().isNot(2)));
        mcus = output(interval);
    }
}
