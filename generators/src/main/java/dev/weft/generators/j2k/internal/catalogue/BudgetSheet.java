package dev.weft.generators.j2k.internal.catalogue;

import dev.weft.generators.Datasheet;
import dev.weft.generators.internal.datasheet.LeastBudgets;
import dev.weft.models.j2k.Mode;
import dev.weft.models.j2k.Quantization;
import dev.weft.models.j2k.ht.HtRateModel;
import dev.weft.models.j2k.internal.ht.FileLayout;
import dev.weft.models.j2k.internal.ht.Precinct;
import dev.weft.models.j2k.internal.rate.Ceiling;
import dev.weft.models.j2k.internal.rate.Forecast;
import java.util.LinkedHashMap;
import java.util.Map;

/** What rate control adds to the HTJ2K encoder's datasheet. */
record BudgetSheet(Quantization quantization, int maxWidth) {
    /** The longest that a slice waits for the tally of the one before the last. */
    private static final int SLICE_CLOCKS = 250;

    /** The last file's end, and the next frame's plan. */
    private static final int PLANNING_CLOCKS = 1000;

    private static final String TEXT = """
            No file is larger than `frame_bytes`, whatever the picture. The generated steps are the finest. A frame's steps \
            follow from the frame before, are corrected up to %d times within it, and settle by a scene's third frame. \
            Code-blocks that still do not fit are left out, those of the deepest level last, and `out_truncated` says so. \
            No stall changes a file. With `frame_bytes` at 0, it is the file of `rate=fixed`.

            The least budget is %d bytes and one for each packet, and gives a grey picture. A frame with less is refused: it \
            gives no bytes, and raises `error` once the file before has left.""";

    Datasheet addTo(Datasheet sheet) {
        Map<String, String> ports = new LinkedHashMap<>(sheet.ports());
        ports.put("frame_bytes", "The most bytes that the frame's file may have, or 0 for no limit; read with `width`");
        ports.put("out_coarseness", "By how many 16ths of a bit-plane the steps were larger as the frame began");
        ports.put(
                "out_shed",
                "High with the last word of a file that "
                        + (quantization.dwt().mode() == Mode.LOSSLESS
                                ? "may not be exact"
                                : "has larger steps than the generated ones, or lacks blocks"));
        ports.put("out_truncated", "High with the last word of a file whose code-blocks did not all fit");
        ports.put("error", "The latest frame was dropped: for its size, or for a budget below the least");
        Map<String, String> sections = new LinkedHashMap<>(sheet.sections());
        sections.put(
                "Rate control",
                TEXT.formatted(1 << Forecast.SLICE_BITS, Ceiling.markerBytes(new FileLayout(quantization)))
                        + LeastBudgets.table(maxWidth, new HtRateModel(quantization)::leastBytes));
        return new Datasheet(sheet.description(), ports, sheet.latency(), sheet.throughput(), sections);
    }

    /** The most clocks that it adds to a frame. */
    long clocks(int width, int height) {
        int packets = Precinct.all(new FileLayout(quantization), width, height).size();
        return PLANNING_CLOCKS + (long) SLICE_CLOCKS * Math.min(packets, 1 << Forecast.SLICE_BITS);
    }
}
