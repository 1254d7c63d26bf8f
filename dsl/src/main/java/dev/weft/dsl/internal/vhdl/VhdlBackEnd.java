package dev.weft.dsl.internal.vhdl;

import dev.weft.dsl.Target;
import dev.weft.dsl.VhdlFile;
import dev.weft.dsl.internal.netlist.Unit;
import java.util.List;

/** Writes a design's files. */
public final class VhdlBackEnd {
    private VhdlBackEnd() {}

    public static List<VhdlFile> write(Unit top, Target target, List<String> header) {
        throw new UnsupportedOperationException();
    }
}
