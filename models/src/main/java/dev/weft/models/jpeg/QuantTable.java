package dev.weft.models.jpeg;

import dev.weft.models.BadInputException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A baseline quantisation table: 64 steps of 1..255 in row order.
 *
 * <pre>{@code
 * int dcStep = QuantTable.LUMINANCE.scaled(75).get(0, 0); // 8
 * }</pre>
 */
public final class QuantTable {
    /** T.81, table K.1. */
    public static final QuantTable LUMINANCE = parse("""
            16  11  10  16  24  40  51  61
            12  12  14  19  26  58  60  55
            14  13  16  24  40  57  69  56
            14  17  22  29  51  87  80  62
            18  22  37  56  68 109 103  77
            24  35  55  64  81 104 113  92
            49  64  78  87 103 121 120 101
            72  92  95  98 112 100 103  99
            """);

    /** T.81, table K.2. */
    public static final QuantTable CHROMINANCE = parse("""
            17  18  24  47  99  99  99  99
            18  21  26  66  99  99  99  99
            24  26  56  99  99  99  99  99
            47  66  99  99  99  99  99  99
            99  99  99  99  99  99  99  99
            99  99  99  99  99  99  99  99
            99  99  99  99  99  99  99  99
            99  99  99  99  99  99  99  99
            """);

    private final int[] steps;

    private QuantTable(int[] steps) {
        if (steps.length != 64) {
            throw new BadInputException("a quantisation table has 64 numbers, not " + steps.length);
        }
        for (int i = 0; i < 64; i++) {
            if (steps[i] < 1 || steps[i] > 255) {
                throw new BadInputException("the step in row " + (i / 8 + 1) + ", column " + (i % 8 + 1) + " is "
                        + steps[i] + ", but baseline JPEG needs 1..255");
            }
        }
        this.steps = steps;
    }

    /** Takes 64 steps in row order, or throws {@link BadInputException}. */
    public static QuantTable of(int... steps) {
        return new QuantTable(steps.clone());
    }

    /** The step at {@code 8 * row + column}. */
    public int get(int index) {
        return steps[index];
    }

    /** The step for a vertical and a horizontal frequency. */
    public int get(int row, int column) {
        return steps[8 * row + Objects.checkIndex(column, 8)];
    }

    /** The steps in row order. */
    public int[] values() {
        return steps.clone();
    }

    /** The table as {@code cjpeg -baseline -quality} scales it: 50 changes nothing, and 100 makes every step 1. */
    public QuantTable scaled(int quality) {
        int percent = percent(quality);
        return new QuantTable(Arrays.stream(steps)
                .map(step -> Math.max(1, Math.min((step * percent + 50) / 100, 255)))
                .toArray());
    }

    /** By how many hundredths a quality multiplies each step. */
    public static int percent(int quality) {
        if (quality < 1 || quality > 100) {
            throw new BadInputException("quality is " + quality + " but must be 1..100");
        }
        return quality < 50 ? 5000 / quality : 200 - 2 * quality;
    }

    /** The DQT segment that loads this table into a slot, 0..3. */
    public Segment toSegment(int slot) {
        byte[] payload = new byte[65];
        payload[0] = (byte) Objects.checkIndex(slot, 4);
        for (int position = 0; position < 64; position++) {
            payload[1 + position] = (byte) steps[Zigzag.index(position)];
        }
        return Segment.of(Marker.DQT, payload);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof QuantTable table && Arrays.equals(steps, table.steps);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(steps);
    }

    /** Eight lines of eight steps, as a table file holds them. */
    @Override
    public String toString() {
        var text = new StringBuilder();
        for (int i = 0; i < 64; i++) {
            text.append(String.format("%3s", steps[i])).append(i % 8 == 7 ? '\n' : ' ');
        }
        return text.toString();
    }

    private static QuantTable parse(String rows) {
        return new QuantTable(Arrays.stream(rows.strip().split("\\s+", -1))
                .mapToInt(Integer::parseInt)
                .toArray());
    }
}
