package dev.weft.dsl.internal.netlist;

import dev.weft.dsl.Design;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Opens a design to Weft's own engines and estimators, so that no method of {@link Design} need show an internal type. */
public final class Netlists {
    private static volatile @Nullable Function<Design, Unit> opener;

    private Netlists() {}

    /** The top module, after every check and pass. */
    public static Unit of(Design design) {
        return Objects.requireNonNull(opener).apply(design);
    }

    /** Called as {@link Design} is loaded, and so before there is any design. */
    public static void openWith(Function<Design, Unit> function) {
        opener = function;
    }
}
