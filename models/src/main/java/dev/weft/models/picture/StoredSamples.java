package dev.weft.models.picture;

import dev.weft.models.BadInputException;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Makes a picture of a decoded image's raster. {@code getRGB} would not do: it brightens grey by up to 73 levels. */
final class StoredSamples {
    static final String CMYK_NOTICE = "CMYK is turned into RGB without a colour profile, so colours may shift";

    /** What the channel after the colours means. */
    enum Alpha {
        STRAIGHT,
        PREMULTIPLIED,
        IGNORED
    }

    private static final int NO_KEY = -1;

    private final BufferedImage image;
    private final ColorModel model;
    private final int colours;
    private final int bits;
    private final int white;
    private int transparentGrey = NO_KEY;
    private Alpha alphaKind = Alpha.STRAIGHT;

    StoredSamples(BufferedImage image) {
        this.image = image;
        model = image.getColorModel();
        colours = model instanceof IndexColorModel palette && isGrey(palette) ? 1 : model.getNumColorComponents();
        bits = Math.max(8, Arrays.stream(model.getComponentSize()).max().orElseThrow());
        white = (1 << bits) - 1;
        if (bits > 16 || colours == 2 || colours > 4 || (colours == 4 && !isCmyk())) {
            throw new BadInputException("the picture has " + colours + " channels of " + bits
                    + " bits; save it as grey or RGB of at most 16 bits");
        }
    }

    /** Takes this grey level, at the picture's depth, as transparent. */
    StoredSamples withTransparentGrey(int level) {
        transparentGrey = level;
        return this;
    }

    StoredSamples withAlpha(Alpha kind) {
        alphaKind = kind;
        return this;
    }

    Picture toPicture(Consumer<String> notices) {
        int channels = Math.min(colours, 3);
        var picture = Picture.builder(image.getWidth(), image.getHeight(), channels, bits);
        int[] row = new int[image.getWidth() * image.getRaster().getNumBands()];
        int[] pixel = new int[4];
        long transparent = 0;
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRaster().getPixels(0, y, image.getWidth(), 1, row);
            for (int x = 0; x < image.getWidth(); x++) {
                int alpha = model instanceof IndexColorModel palette
                        ? lookUp(palette, row[x], pixel)
                        : unpack(row, x * image.getRaster().getNumBands(), pixel);
                transparent += alpha < white ? 1 : 0;
                for (int channel = 0; channel < channels; channel++) {
                    int value = colours == 4
                            ? Picture.rescale(white - pixel[channel], white, white - pixel[3])
                            : pixel[channel];
                    picture.set(x, y, channel, onWhite(value, alpha));
                }
            }
        }
        if (colours == 4) {
            notices.accept(CMYK_NOTICE);
        }
        if (transparent > 0) {
            notices.accept("transparency is laid on white (" + transparent + " of "
                    + (long) image.getWidth() * image.getHeight() + " pixels)");
        }
        return picture.build();
    }

    /** Fills in the pixel's colours and returns its alpha. */
    private static int lookUp(IndexColorModel palette, int index, int[] pixel) {
        pixel[0] = palette.getRed(index);
        pixel[1] = palette.getGreen(index);
        pixel[2] = palette.getBlue(index);
        return palette.hasAlpha() && index < palette.getMapSize() ? palette.getAlpha(index) : 255;
    }

    /** Fills in the pixel's colours and returns its alpha. */
    private int unpack(int[] row, int start, int[] pixel) {
        for (int band = 0; band < colours; band++) {
            pixel[band] = widen(row[start + band], band);
        }
        if (pixel[0] == transparentGrey) {
            return 0;
        }
        return model.hasAlpha() && alphaKind != Alpha.IGNORED ? widen(row[start + colours], colours) : white;
    }

    private int widen(int sample, int band) {
        int max = (1 << model.getComponentSize(band)) - 1;
        return Picture.rescale(sample & max, max, white);
    }

    private int onWhite(int value, int alpha) {
        int covered = alphaKind == Alpha.PREMULTIPLIED ? Math.min(value, alpha) : Picture.rescale(value, white, alpha);
        return covered + white - alpha;
    }

    private boolean isCmyk() {
        return model.getColorSpace().getType() == ColorSpace.TYPE_CMYK;
    }

    private static boolean isGrey(IndexColorModel palette) {
        return IntStream.range(0, palette.getMapSize())
                .allMatch(i -> palette.getRed(i) == palette.getGreen(i) && palette.getRed(i) == palette.getBlue(i));
    }
}
