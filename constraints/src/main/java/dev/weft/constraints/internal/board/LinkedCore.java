package dev.weft.constraints.internal.board;

import dev.weft.dsl.Data;
import dev.weft.dsl.Design;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/** A core as both ends of the serial line see it. */
public final class LinkedCore {
    final Design design;
    final Endpoint in;
    final Endpoint out;
    final Packing word;
    final Packing settings;
    final Packing result;

    /** A checksum of the core's VHDL, by which the host knows that the board holds the core that it expects. */
    final int fingerprint;

    /** Inputs of the design that neither endpoint names stay at 0. */
    public LinkedCore(Design design, Endpoint in, Endpoint out) {
        this.design = design;
        this.in = in;
        this.out = out;
        word = Packing.of(design, List.of(in.stream().data));
        settings = Packing.of(design, in.riders());
        List<Data<?>> outputs = new ArrayList<>(List.of(out.stream().data));
        outputs.addAll(out.riders());
        result = Packing.of(design, outputs);
        var checksum = new CRC32();
        design.vhdl().forEach(file -> checksum.update(file.bytes()));
        fingerprint = (int) checksum.getValue();
    }
}
