package dev.weft.cli.internal.sweep;

import dev.weft.cli.internal.output.Figures;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a point must reach to be chosen. */
public record Requirement(@Nullable Double minPsnr, boolean accuracy) {
    public boolean isGiven() {
        return minPsnr != null || accuracy;
    }

    public boolean isMetBy(Row row) {
        return row.isOk() && (minPsnr == null || row.psnr() >= minPsnr) && (!accuracy || row.passes());
    }

    /** Reads on from "a point that". */
    public String inWords(String accuracyTest) {
        List<String> parts = new ArrayList<>();
        if (minPsnr != null) {
            parts.add("reaches " + Figures.exact(minPsnr) + " dB");
        }
        if (accuracy) {
            parts.add("passes " + accuracyTest);
        }
        return String.join(" and ", parts);
    }
}
