package dev.weft.models.j2k.internal.ht;

import java.util.ArrayList;
import java.util.List;

/** What one packet holds: a code-block of each subband of a resolution, from a pixel's column and row on. */
public record Precinct(int left, int top, int component, int resolution) {
    /** In the order of the file. */
    public static List<Precinct> all(FileLayout layout, int width, int height) {
        var format = layout.format();
        List<Precinct> all = new ArrayList<>();
        for (int top = 0; top < height; top += layout.stripeRows()) {
            for (int left = 0; left < width; left += 2 * FileLayout.BLOCK_WIDTH) {
                for (int component = 0; component < format.components(); component++) {
                    for (int resolution = 0; resolution <= format.levels(); resolution++) {
                        int level = layout.subbands(resolution).get(0).level();
                        if (left % (FileLayout.BLOCK_WIDTH << level) == 0) {
                            all.add(new Precinct(left, top, component, resolution));
                        }
                    }
                }
            }
        }
        return all;
    }

    /** Those that have samples in a picture of that size. */
    public List<Block> blocks(FileLayout layout, int width, int height) {
        return layout.subbands(resolution).stream()
                .map(subband -> new Block(
                        this,
                        subband,
                        Math.min(subband.width(width - left), FileLayout.BLOCK_WIDTH),
                        subband.height(Math.min(height - top, layout.stripeRows()))))
                .filter(block -> block.width() * block.height() > 0)
                .toList();
    }
}
