package dev.weft.models.picture;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.imageio.ImageReader;
import javax.imageio.event.IIOReadUpdateListener;
import javax.imageio.stream.ImageInputStream;

/** The first frame of a GIF, through ImageIO. */
final class GifReader {
    private static final int EXTENSION = '!';
    private static final int FRAME = ',';

    private GifReader() {}

    static Picture read(Path file, Consumer<String> notices) throws IOException {
        return Decoding.run(Format.GIF, file, decoding -> {
            ImageInputStream in = decoding.in();
            in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
            in.seek(6);
            int width = in.readUnsignedShort();
            int height = in.readUnsignedShort();
            if (countFrames(in) > 1) {
                Decoding.noteSeveral(notices);
            }
            in.seek(0);
            var rows = new RowCounter();
            decoding.reader().addIIOReadUpdateListener(rows);
            Picture frame = new StoredSamples(decoding.firstImage()).toPicture(notices);
            if (rows.count < frame.height()) {
                throw new IOException("it ends after " + rows.count + " of " + frame.height() + " rows");
            }
            if (frame.width() < width || frame.height() < height) {
                notices.accept("the first frame covers only part of the " + width + "x" + height
                        + " canvas; that part is used");
            }
            return frame;
        });
    }

    /** Walks the blocks that follow the canvas size, so that a file that ends inside one is noticed. */
    private static int countFrames(ImageInputStream in) throws IOException {
        in.skipBytes(paletteBytes(in.readUnsignedByte()) + 2);
        int frames = 0;
        for (int block = in.readUnsignedByte(); block == FRAME || block == EXTENSION; block = in.read()) {
            if (block == FRAME) {
                frames++;
                in.skipBytes(8);
                in.skipBytes(paletteBytes(in.readUnsignedByte()));
            }
            in.skipBytes(1);
            for (int length = in.readUnsignedByte(); length > 0; length = in.readUnsignedByte()) {
                in.skipBytes(length);
            }
        }
        return frames;
    }

    private static int paletteBytes(int flags) {
        return (flags & 0x80) == 0 ? 0 : 6 << (flags & 7);
    }

    /** The decoder stops at an early end code without a word; only its reports of finished rows show it. */
    private static final class RowCounter implements IIOReadUpdateListener {
        private int count;

        @Override
        public void imageUpdate(ImageReader r, BufferedImage i, int x, int y, int w, int h, int dx, int dy, int[] b) {
            count++;
        }

        @Override
        public void passStarted(
                ImageReader r, BufferedImage i, int p, int lo, int hi, int x, int y, int dx, int dy, int[] b) {}

        @Override
        public void passComplete(ImageReader r, BufferedImage i) {}

        @Override
        public void thumbnailPassStarted(
                ImageReader r, BufferedImage i, int p, int lo, int hi, int x, int y, int dx, int dy, int[] b) {}

        @Override
        public void thumbnailUpdate(
                ImageReader r, BufferedImage i, int x, int y, int w, int h, int dx, int dy, int[] b) {}

        @Override
        public void thumbnailPassComplete(ImageReader r, BufferedImage i) {}
    }
}
