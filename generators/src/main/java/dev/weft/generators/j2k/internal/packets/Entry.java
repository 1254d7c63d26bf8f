package dev.weft.generators.j2k.internal.packets;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Num;

/**
 * What a packet's header says of a code-block.
 *
 * @param exists false if the frame ends before the subband has a sample there
 * @param included whether its segment goes into the file. If not, the next two mean nothing
 */
public record Entry(Bool exists, Bool endsPacket, Bool endsFrame, Bool included, Num zeroPlanes, Num bytes)
        implements Bundle<Entry> {}
