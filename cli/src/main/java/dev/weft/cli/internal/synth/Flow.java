package dev.weft.cli.internal.synth;

import dev.weft.constraints.internal.device.Family;
import dev.weft.constraints.internal.flow.Ice40;
import dev.weft.constraints.internal.flow.Xc4v;
import dev.weft.constraints.internal.report.VendorFlow;
import dev.weft.dsl.Target;
import dev.weft.models.BadInputException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The ways to synthesise a core. */
public enum Flow {
    XC4V,
    ICE40,
    ISE,
    QUARTUS;

    public Target usualTarget() {
        return switch (this) {
            case XC4V, ISE -> Target.VIRTEX4;
            case QUARTUS -> Target.CYCLONE2;
            case ICE40 -> Target.GENERIC;
        };
    }

    /** The family whose maker's tools it runs; empty for the open flows. */
    public Optional<Family> vendor() {
        return this == ISE || this == QUARTUS ? Family.of(usualTarget()) : Optional.empty();
    }

    /** A vendor's tools build for their own family alone. */
    public void require(Target target) {
        if (vendor().isPresent() && target != usualTarget()) {
            throw new BadInputException("the " + this + " flow builds for " + vendor().get() + ", and not for " + target
                    + "; choose a target, part or board of that family, or another flow");
        }
    }

    /** The tools' versions; a missing tool is found here, before any work is done. */
    public List<String> tools() throws IOException {
        return switch (this) {
            case XC4V -> Xc4v.tools();
            case ICE40 -> Ice40.tools();
            case ISE, QUARTUS -> List.of(new VendorFlow(vendor().orElseThrow()).installation());
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
