package dev.weft.models.picture;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import dev.weft.models.BadInputException;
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
            return new StoredSamples(decoding.firstImage()).toPicture(notices);
        });
    }

    private static void check(Directory tags, long fileLength) {
        Limits.checkSize(first(tags, TIFF.TAG_IMAGE_WIDTH, 0), first(tags, TIFF.TAG_IMAGE_HEIGHT, 0));
        Limits.checkSize(first(tags, TIFF.TAG_TILE_WIDTH, 1), first(tags, TIFF.TAG_TILE_HEIGTH, 1));
        long kind = first(tags, TIFF.TAG_SAMPLE_FORMAT, UNSIGNED);
        if ((kind != UNSIGNED && kind != UNDEFINED) || first(tags, TIFF.TAG_BITS_PER_SAMPLE, 1) > 16) {
            throw new BadInputException("the samples are signed, floating-point or over 16 bits;"
                    + " save the picture with unsigned samples of 8 or 16 bits");
        }
        checkParts(tags, TIFF.TAG_STRIP_OFFSETS, TIFF.TAG_STRIP_BYTE_COUNTS, "strip", fileLength);
        checkParts(tags, TIFF.TAG_TILE_OFFSETS, TIFF.TAG_TILE_BYTE_COUNTS, "tile", fileLength);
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
