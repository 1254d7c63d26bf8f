package dev.weft.models.decoder;

import dev.weft.models.decoder.internal.Capacity;
import dev.weft.models.jpeg.Frame;
import java.util.List;

/** How a frame is cut into MCUs (T.81, A.2). */
record Geometry(int width, int height, List<Frame.Component> components) {
    /** A lone component has one block to an MCU, whatever factors it declares. */
    Geometry {
        var first = components.get(0);
        components = components.size() == 1
                ? List.of(new Frame.Component(first.id(), 1, 1, first.quantSlot()))
                : List.copyOf(components);
    }

    int mcuWidth() {
        int most = 1;
        for (var component : components) {
            most = Math.max(most, component.horizontal());
        }
        return 8 * most;
    }

    int mcuHeight() {
        int most = 1;
        for (var component : components) {
            most = Math.max(most, component.vertical());
        }
        return 8 * most;
    }

    int mcusAcross() {
        return (width - 1) / mcuWidth() + 1;
    }

    int mcus() {
        return mcusAcross() * ((height - 1) / mcuHeight() + 1);
    }

    int blocksInMcu() {
        return components.stream()
                .mapToInt(each -> each.horizontal() * each.vertical())
                .sum();
    }

    /** The narrowest line buffer that holds a row of MCUs. */
    int leastMaxWidth() {
        boolean tall = mcuWidth() == 8 && blocksInMcu() > Capacity.BLOCKS_PER_COLUMN;
        return tall ? Capacity.TALL_MCU_FACTOR * width : width;
    }

    /** Whether every sample covers a whole number of pixels each way. */
    boolean hasWholeRatios() {
        return components.stream()
                .allMatch(each -> mcuWidth() / 8 % each.horizontal() == 0 && mcuHeight() / 8 % each.vertical() == 0);
    }
}
