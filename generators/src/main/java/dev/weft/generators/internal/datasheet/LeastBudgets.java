package dev.weft.generators.internal.datasheet;

import java.util.Arrays;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;

/** The least {@code frame_bytes} of an encoder with rate control, at the usual sizes. */
public final class LeastBudgets {
    private static final int[][] SIZES = {{320, 240}, {640, 480}, {1280, 720}, {1920, 1080}, {3840, 2160}};

    private LeastBudgets() {}

    /** A table to follow a paragraph, from a function of width and height. It is empty if the core takes no such size. */
    public static String table(int maxWidth, ToLongBiFunction<Integer, Integer> least) {
        String rows = Arrays.stream(SIZES)
                .filter(size -> size[0] <= maxWidth)
                .map(size -> "\n| %dx%d | %d |".formatted(size[0], size[1], least.applyAsLong(size[0], size[1])))
                .collect(Collectors.joining());
        return rows.isEmpty() ? "" : "\n\n| Frame | Least `frame_bytes` |\n|---|--:|" + rows;
    }
}
