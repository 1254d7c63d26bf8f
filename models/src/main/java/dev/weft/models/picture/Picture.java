package dev.weft.models.picture;

import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferUShort;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable grey or RGB picture of unsigned samples. A sample takes one byte up to 8 bits and two above.
 *
 * <pre>{@code
 * Picture grey = PictureFiles.read(path, System.err::println).luma().withBits(8);
 * int corner = grey.sample(0, 0, 0);
 * }</pre>
 */
public final class Picture {
    private final int width;
    private final int height;
    private final int channels;
    private final int bits;
    private final DataBuffer samples;

    private Picture(int width, int height, int channels, int bits) {
        require(width > 0 && height > 0, "a picture cannot be " + width + "x" + height);
        require(channels == 1 || channels == 3, "a picture has 1 or 3 channels, not " + channels);
        require(bits >= 1 && bits <= 16, "a sample has 1 to 16 bits, not " + bits);
        require((long) width * height < Integer.MAX_VALUE / channels, width + "x" + height + " is too large");
        this.width = width;
        this.height = height;
        this.channels = channels;
        this.bits = bits;
        int size = width * height * channels;
        this.samples = bits <= 8 ? new DataBufferByte(size) : new DataBufferUShort(size);
    }

    /** Starts a black picture. */
    public static Builder builder(int width, int height, int channels, int bits) {
        return new Builder(new Picture(width, height, channels, bits));
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** 1 for grey; 3 for red, green and blue. */
    public int channels() {
        return channels;
    }

    public int bits() {
        return bits;
    }

    /** The sample that stands for white. */
    public int maxValue() {
        return (1 << bits) - 1;
    }

    public int sample(int x, int y, int channel) {
        return samples.getElem(index(x, y, channel));
    }

    /** As {@link #sample}, but the edge repeats for ever, which is how partial blocks are filled. */
    public int sampleClamped(int x, int y, int channel) {
        return sample(Math.max(0, Math.min(x, width - 1)), Math.max(0, Math.min(y, height - 1)), channel);
    }

    /** Every sample in raster order, with the channels of a pixel side by side. */
    public LongStream samples() {
        return IntStream.range(0, samples.getSize()).mapToLong(samples::getElem);
    }

    /** The grey picture, by JFIF's weights in 16-bit fixed point. */
    public Picture luma() {
        return channels == 1 ? this : draw(width, height, 1, bits, (x, y, channel) -> lumaAt(x, y));
    }

    private int lumaAt(int x, int y) {
        return (int) ((19595L * sample(x, y, 0) + 38470L * sample(x, y, 1) + 7471L * sample(x, y, 2) + 32768) >> 16);
    }

    /** The picture in three channels. */
    public Picture rgb() {
        return channels == 3 ? this : draw(width, height, 3, bits, (x, y, channel) -> sample(x, y, 0));
    }

    /** The picture at another depth, rounded to nearest, so that white stays white. */
    public Picture withBits(int newBits) {
        if (newBits == bits) {
            return this;
        }
        int white = (1 << newBits) - 1;
        return draw(width, height, channels, newBits, (x, y, c) -> rescale(sample(x, y, c), maxValue(), white));
    }

    public Picture crop(int left, int top, int newWidth, int newHeight) {
        Objects.checkFromIndexSize(left, newWidth, width);
        Objects.checkFromIndexSize(top, newHeight, height);
        return draw(newWidth, newHeight, channels, bits, (x, y, channel) -> sample(left + x, top + y, channel));
    }

    /** The peak signal-to-noise ratio in decibels, over all channels together; infinite for equal pictures. */
    public double psnr(Picture other) {
        long squares = errors(other).mapToLong(error -> (long) error * error).sum();
        return 10 * Math.log10((double) maxValue() * maxValue() * samples.getSize() / squares);
    }

    /** The largest difference between two samples at the same place. */
    public int peakError(Picture other) {
        return errors(other).reduce(0, Math::max);
    }

    private IntStream errors(Picture other) {
        require(hasShapeOf(other), "cannot compare " + this + " with " + other);
        return IntStream.range(0, samples.getSize()).map(i -> Math.abs(samples.getElem(i) - other.samples.getElem(i)));
    }

    private boolean hasShapeOf(Picture other) {
        return width == other.width && height == other.height && channels == other.channels && bits == other.bits;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Picture picture && hasShapeOf(picture) && peakError(picture) == 0;
    }

    @Override
    public int hashCode() {
        return IntStream.range(0, samples.getSize()).reduce(width, (hash, i) -> 31 * hash + samples.getElem(i));
    }

    /** For example {@code 640x480 8-bit RGB}. */
    @Override
    public String toString() {
        return width + "x" + height + " " + bits + "-bit " + (channels == 1 ? "grey" : "RGB");
    }

    /** The interleaved samples themselves, so that a file writer needs no copy. Not to be changed. */
    DataBuffer buffer() {
        return samples;
    }

    /** Maps 0..from onto 0..to, rounding to nearest. */
    static int rescale(int value, int from, int to) {
        return from == to ? value : (int) (((long) value * to + from / 2) / from);
    }

    private static Picture draw(int width, int height, int channels, int bits, Source source) {
        Builder picture = builder(width, height, channels, bits);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                for (int channel = 0; channel < channels; channel++) {
                    picture.set(x, y, channel, source.sample(x, y, channel));
                }
            }
        }
        return picture.build();
    }

    private int index(int x, int y, int channel) {
        int pixel = Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width);
        return pixel * channels + Objects.checkIndex(channel, channels);
    }

    private static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalArgumentException(complaint);
        }
    }

    private interface Source {
        int sample(int x, int y, int channel);
    }

    /** Fills one picture. {@link #build} hands the samples over without a copy, so a builder serves once. */
    public static final class Builder {
        private final Picture picture;
        private boolean built;

        private Builder(Picture picture) {
            this.picture = picture;
        }

        public Builder set(int x, int y, int channel, int value) {
            if (built) {
                throw new IllegalStateException("the picture is already built; start a new builder");
            }
            if (value < 0 || value > picture.maxValue()) {
                throw new IllegalArgumentException("a sample holds 0.." + picture.maxValue() + ", not " + value);
            }
            picture.samples.setElem(picture.index(x, y, channel), value);
            return this;
        }

        public Picture build() {
            built = true;
            return picture;
        }
    }
}
