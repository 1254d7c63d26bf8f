package dev.weft.models.picture;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import dev.weft.models.BadInputException;
import dev.weft.models.internal.Limits;
import dev.weft.models.picture.StoredSamples.Alpha;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.stream.FileImageInputStream;

/** TIFF through TwelveMonkeys, since the JDK reads neither BigTIFF nor 16 bits with a predictor. */
final class TiffReader {
    private static final int UNSIGNED = 1;
    private static final int UNDEFINED = 4;
    private static final int UNCOMPRESSED = 1;
    private static final int YCBCR = 6;

    private TiffReader() {}

    static Picture read(Path file, Consumer<String> notices) throws IOException {
        var in = new FileImageInputStream(file.toFile());
        return Decoding.run(Format.TIFF, new TIFFImageReaderSpi(), in, decoding -> {
            var pages = (CompoundDirectory) new TIFFReader().read(in);
            if (pages.directoryCount() == 0 || pages.getDirectory(0).size() == 0) {
                throw Limits.truncated(in.length(), "before the TIFF directory");
            }
            Directory tags = pages.getDirectory(0);
            check(tags, in.length());
            if (pages.directoryCount() > 1) {
                Decoding.noteSeveral(notices);
            }
            Orientation.note(tags, notices);
            in.seek(0);
            return new StoredSamples(decoding.firstImage())
                    .withAlpha(alpha(tags))
                    .toPicture(notices);
        });
    }

    /** The tag is asked, since the decoded image calls every alpha channel straight. */
    private static Alpha alpha(Directory tags) {
        return switch ((int) first(tags, TIFF.TAG_EXTRA_SAMPLES, -1)) {
            case 0 -> Alpha.IGNORED;
            case 1 -> Alpha.PREMULTIPLIED;
            default -> Alpha.STRAIGHT;
        };
    }

    private static void check(Directory tags, long fileLength) {
        for (Entry tag : tags) {
            if (tag.getValue() instanceof EOFException) {
                throw Limits.truncated(fileLength, "before the value of tag " + tag.getIdentifier());
            }
        }
        Limits.checkSize(first(tags, TIFF.TAG_IMAGE_WIDTH, 0), first(tags, TIFF.TAG_IMAGE_HEIGHT, 0));
        Limits.checkSize(first(tags, TIFF.TAG_TILE_WIDTH, 1), first(tags, TIFF.TAG_TILE_HEIGTH, 1));
        long kind = first(tags, TIFF.TAG_SAMPLE_FORMAT, UNSIGNED);
        if ((kind != UNSIGNED && kind != UNDEFINED) || first(tags, TIFF.TAG_BITS_PER_SAMPLE, 1) > 16) {
            throw new BadInputException("the samples are signed, floating-point or over 16 bits;"
                    + " save the picture with unsigned samples of 8 or 16 bits");
        }
        // The decoder mixes up the channels of such pictures without a word.
        if (first(tags, TIFF.TAG_SAMPLES_PER_PIXEL, 1) > 1 && first(tags, TIFF.TAG_BITS_PER_SAMPLE, 1) < 8) {
            throw new BadInputException("the picture has several channels of under 8 bits; save it with 8 bits");
        }
        checkParts(tags, TIFF.TAG_STRIP_OFFSETS, TIFF.TAG_STRIP_BYTE_COUNTS, "strip", fileLength);
        checkParts(tags, TIFF.TAG_TILE_OFFSETS, TIFF.TAG_TILE_BYTE_COUNTS, "tile", fileLength);
        if (first(tags, TIFF.TAG_COMPRESSION, UNCOMPRESSED) == UNCOMPRESSED) {
            checkPlainStrips(tags);
        }
    }

    /** The decoder would read on past a short strip, and show the directory as pixels. */
    private static void checkPlainStrips(Directory tags) {
        boolean subsampled = first(tags, TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 0) == YCBCR;
        long pixels = first(tags, TIFF.TAG_IMAGE_WIDTH, 0) * first(tags, TIFF.TAG_IMAGE_HEIGHT, 0);
        long samples = subsampled ? pixels : pixels * first(tags, TIFF.TAG_SAMPLES_PER_PIXEL, 1);
        long needed = samples * first(tags, TIFF.TAG_BITS_PER_SAMPLE, 1) / 8;
        long held = Arrays.stream(numbers(tags, TIFF.TAG_STRIP_BYTE_COUNTS)).sum();
        if (held > 0 && held < needed) {
            throw new BadInputException("the TIFF data holds " + held + " bytes, but the header calls for " + needed
                    + "; save the picture again");
        }
    }

    private static void checkParts(Directory tags, int offsetTag, int lengthTag, String part, long fileLength) {
        long[] offsets = numbers(tags, offsetTag);
        long[] lengths = numbers(tags, lengthTag);
        for (int i = 0; i < Math.min(offsets.length, lengths.length); i++) {
            Limits.checkLength(fileLength, offsets[i] + lengths[i], part + " " + (i + 1) + " of " + offsets.length);
        }
    }

    private static long first(Directory tags, int tag, long absent) {
        return Arrays.stream(numbers(tags, tag)).findFirst().orElse(absent);
    }

    private static long[] numbers(Directory tags, int tag) {
        Entry entry = tags.getEntryById(tag);
        if (entry == null) {
            return new long[0];
        }
        Object value = entry.getValue();
        if (value instanceof Number number) {
            return new long[] {number.longValue()};
        }
        return IntStream.range(0, Array.getLength(value))
                .mapToLong(i -> Array.getLong(value, i))
                .toArray();
    }
}
