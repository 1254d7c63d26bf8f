package dev.weft.models.picture;

import dev.weft.models.BadInputException;
import dev.weft.models.internal.Limits;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import javax.imageio.stream.ImageInputStream;

/** BMP through ImageIO, which fills missing rows with black. */
final class BmpReader {
    private static final int OS2_HEADER = 12;
    private static final int RLE8 = 1;
    private static final int RLE4 = 2;
    private static final int JPEG = 4;
    private static final int PNG = 5;

    private BmpReader() {}

    static Picture read(Path file, Consumer<String> notices) throws IOException {
        return Decoding.run(Format.BMP, file, decoding -> {
            checkHeader(decoding.in());
            decoding.in().seek(0);
            BufferedImage image = decoding.firstImage();
            var samples = new StoredSamples(image);
            // Many programs declare an alpha channel and leave it at 0; viewers show such pictures opaque.
            if (hasBlankAlpha(image)) {
                notices.accept("the alpha channel is 0 everywhere and is ignored");
                samples = samples.withAlpha(StoredSamples.Alpha.IGNORED);
            }
            return samples.toPicture(notices);
        });
    }

    private static void checkHeader(ImageInputStream in) throws IOException {
        in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
        in.seek(10);
        long start = in.readUnsignedInt();
        boolean os2 = in.readInt() == OS2_HEADER;
        long width = os2 ? in.readUnsignedShort() : in.readInt();
        long height = os2 ? in.readUnsignedShort() : Math.abs((long) in.readInt());
        Limits.checkSize(width, height);
        in.skipBytes(2);
        int pixelBits = in.readUnsignedShort();
        int compression = os2 ? 0 : in.readInt();
        if (compression == JPEG || compression == PNG) {
            throw new BadInputException("this BMP only wraps a JPEG or PNG file; save it as one of those");
        }
        long rowBytes = (width * pixelBits + 31) / 32 * 4;
        long size = compression == RLE8 || compression == RLE4 ? in.readUnsignedInt() : rowBytes * height;
        Limits.checkLength(in.length(), start + size, width + "x" + height + " pixels");
    }

    private static boolean hasBlankAlpha(BufferedImage image) {
        Raster alpha = image.getAlphaRaster();
        if (alpha == null) {
            return false;
        }
        int[] row = new int[image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            if (Arrays.stream(alpha.getSamples(0, y, row.length, 1, 0, row)).anyMatch(value -> value != 0)) {
                return false;
            }
        }
        return true;
    }
}
