package dev.weft.constraints.internal.device;

import dev.weft.dsl.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What the parts of one target have in common. */
public enum Family {
    VIRTEX4(Target.VIRTEX4, "Virtex-4", "RAMB16", "DSP48", 16_384),
    CYCLONE2(Target.CYCLONE2, "Cyclone II", "M4K", "9-bit multiplier", 4096);

    /** A block RAM's widths at its full depth, at half of it, and so on. */
    private static final List<Integer> RAM_WIDTHS = List.of(1, 2, 4, 9, 18, 36);

    private final Target target;
    private final String title;
    private final String blockRam;
    private final String multiplier;
    private final int ramDepth;

    Family(Target target, String title, String blockRam, String multiplier, int ramDepth) {
        this.target = target;
        this.title = title;
        this.blockRam = blockRam;
        this.multiplier = multiplier;
        this.ramDepth = ramDepth;
    }

    /** Empty for the generic target. */
    public static Optional<Family> of(Target target) {
        return Arrays.stream(values()).filter(each -> each.target == target).findFirst();
    }

    public Target target() {
        return target;
    }

    /** The vendor's name for a block RAM. */
    public String blockRam() {
        return blockRam;
    }

    /** The unit in which the vendor's tools count multipliers. */
    public String multiplier() {
        return multiplier;
    }

    /** The fewest blocks of one shape that hold a RAM. */
    long blockRams(int depth, int width) {
        long fewest = Long.MAX_VALUE;
        for (int shape = 0; shape < RAM_WIDTHS.size(); shape++) {
            fewest = Math.min(fewest, pieces(depth, ramDepth >> shape) * pieces(width, RAM_WIDTHS.get(shape)));
        }
        return fewest;
    }

    /** For a product of two operands, whose widths include any sign. */
    long multipliers(int a, boolean signedA, int b, boolean signedB) {
        if (this == VIRTEX4) {
            // A DSP48 is always signed, so each piece of an operand has 17 bits beside a sign.
            return pieces(signedA ? a - 1 : a, 17) * pieces(signedB ? b - 1 : b, 17);
        }
        return Math.max(a, b) <= 9 ? 1 : 2 * pieces(a, 18) * pieces(b, 18);
    }

    private static long pieces(long whole, long piece) {
        return (whole + piece - 1) / piece;
    }

    @Override
    public String toString() {
        return title;
    }
}
