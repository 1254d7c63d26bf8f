package dev.weft.cli.internal.synth;

import dev.weft.constraints.internal.flow.Ice40;
import dev.weft.constraints.internal.flow.Xc4v;
import dev.weft.dsl.Target;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The ways to synthesise a core. */
public enum Flow {
    XC4V,
    ICE40;

    public Target usualTarget() {
        return this == XC4V ? Target.VIRTEX4 : Target.GENERIC;
    }

    /** The tools' versions; a missing tool is found here, before any work is done. */
    public List<String> tools() throws IOException {
        return this == XC4V ? Xc4v.tools() : Ice40.tools();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
