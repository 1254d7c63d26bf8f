package dev.weft.j2k;

import dev.weft.dsl.Target;
import dev.weft.generators.Catalogue;
import dev.weft.generators.Settings;
import dev.weft.generators.j2k.internal.catalogue.J2kCore;
import dev.weft.models.j2k.DwtFormat;
import java.util.List;

/** The catalogue's JPEG 2000 cores, by a command such as {@code dwt levels=3}. */
final class Cores {
    private Cores() {}

    static J2kCore build(String command) {
        var words = List.of(("j2k-" + command).split(" ", -1));
        var block = Catalogue.find(words.get(0));
        return (J2kCore) block.build(Settings.parse(block, words.subList(1, words.size())), Target.VIRTEX4);
    }

    static DwtFormat format(J2kCore core) {
        return core.quantization().dwt();
    }
}
