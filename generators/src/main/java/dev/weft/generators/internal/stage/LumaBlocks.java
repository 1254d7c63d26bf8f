package dev.weft.generators.internal.stage;

import dev.weft.models.encoder.Sampling;
import dev.weft.models.encoder.internal.Planes;
import dev.weft.models.picture.Picture;

/** A picture's luma as numbered blocks, row by row. */
public final class LumaBlocks {
    private final Picture picture;
    private final Planes planes;
    private final int across;

    public LumaBlocks(Picture picture) {
        this.picture = picture;
        planes = new Planes(picture, Sampling.GRAY);
        across = Sampling.GRAY.columns(picture.width());
    }

    public int count() {
        return across * Sampling.GRAY.rows(picture.height());
    }

    public long[] block(int index) {
        return planes.block(index % across, index / across, 0);
    }

    /** Puts a block into another picture of the same size. */
    void paint(Picture.Builder target, int index, long[] pixels) {
        for (int i = 0; i < 64; i++) {
            int x = index % across * 8 + i % 8;
            int y = index / across * 8 + i / 8;
            if (x < picture.width() && y < picture.height()) {
                target.set(x, y, 0, (int) pixels[i]);
            }
        }
    }
}
