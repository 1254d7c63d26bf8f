package dev.weft.generators.encoder;

import dev.weft.generators.internal.datasheet.LeastBudgets;
import dev.weft.models.encoder.EncoderFormat;
import dev.weft.models.encoder.RateControlModel;
import dev.weft.models.encoder.internal.rate.RateLaw;
import dev.weft.models.encoder.internal.rate.Reserve;
import java.util.Map;

/** What rate control adds to the encoder's datasheet. */
record RateSheet(EncoderFormat format, EncoderOptions options) {
    /** Beyond a clock for each row of MCUs: the last MCU's way out, two logarithms, and the search for the quality. */
    private static final int PLANNING = 500;

    /** Of a part of a frame, in which the shedding is worked out. */
    private static final int PART_CLOCKS = 64;

    /** The clocks of a frame that would take {@code unsteered} without rate control. */
    long clocks(long unsteered, int width, int height) {
        int rows = format.sampling().rows(height);
        long parts = Math.min(RateLaw.PARTS, (long) rows * format.sampling().columns(width));
        return Math.max(unsteered, parts * PART_CLOCKS) + rows + PLANNING;
    }

    Map<String, String> ports() {
        return Map.of(
                "frame_bytes",
                        "The most bytes that the frame's file may have, or 0 for no limit; read as its first pixel moves. No stall changes the file",
                "out_quality",
                        "The file's quality, 1..100, or 0 if it has the "
                                + (format.loadable() ? "written" : "generated") + " tables",
                "out_truncated", "High with the last word of a file whose last MCUs had to be left flat",
                "error",
                        "High while the latest frame is refused: for its size, or, once the file before has left, for a budget below the least");
    }

    String text() {
        var reserve = new Reserve(format.withLoadable(true));
        return """
                No file is larger than `frame_bytes`, whatever the picture. Each frame's quality follows from the frame before,
                and settles by a scene's third frame. After a reset, or a cut from a plain scene, it is that at which a
                usual photograph would fit. Within a frame the core sheds faint levels, then high frequencies, then DC's
                precision, as evenly as it can. If even that is not enough the last MCUs are flat, and `out_truncated` says so.

                With `frame_bytes` at 0 there is no budget, and the frame takes %s.

                The least budget is (%d + %d x MCUs) / 8 bytes, rounded up, where an MCU is %dx%d pixels. It gives a flat
                picture. A frame with less is refused: it gives no bytes, and raises `error`.""".formatted(
                        format.loadable() ? "the `quality` input, which is otherwise ignored" : "the generated tables",
                        reserve.perFrame(),
                        reserve.perMcu(),
                        8 * format.sampling().across(),
                        8 * format.sampling().down())
                + LeastBudgets.table(
                        options.maxWidth(), (width, height) -> RateControlModel.leastBytes(format, width, height));
    }
}
