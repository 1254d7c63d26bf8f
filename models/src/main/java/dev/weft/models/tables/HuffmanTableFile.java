package dev.weft.models.tables;

import dev.weft.models.BadInputException;
import dev.weft.models.jpeg.HuffmanPair;
import dev.weft.models.jpeg.JpegFile;
import dev.weft.models.jpeg.JpegTables;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Reads Huffman tables for an encoder: 16 counts and then the symbols for each, or those of a JPEG file. Both methods
 * return the pair for luma and, if the file has one, the pair for chroma, with a code for every baseline symbol. Both
 * throw {@link BadInputException} with the file, the place and the cause.
 */
public final class HuffmanTableFile {
    private HuffmanTableFile() {}

    /** Reads tables that are to be used exactly as given, and so refuses any that lack a symbol. */
    public static List<HuffmanPair> read(Path file) {
        return TableFile.read(file, jpeg -> complete(fromJpeg(jpeg)), text -> complete(HuffmanText.parse(text)));
    }

    /** As above, but gives codes to the symbols that a JPEG file's optimised tables lack, with a notice. */
    public static List<HuffmanPair> read(Path file, Consumer<String> notices) {
        List<HuffmanPair> pairs =
                TableFile.read(file, HuffmanTableFile::fromJpeg, text -> complete(HuffmanText.parse(text)));
        if (!pairs.stream().allMatch(HuffmanPair::isComplete)) {
            notices.accept(file + ": " + gaps(pairs) + "; 16-bit codes are added, and the rarest codes grow to fit");
        }
        return pairs.stream().map(HuffmanPair::completed).toList();
    }

    private static List<HuffmanPair> complete(List<HuffmanPair> pairs) {
        if (!pairs.stream().allMatch(HuffmanPair::isComplete)) {
            throw new BadInputException(gaps(pairs)
                    + "; an encoder needs all 12 DC and 162 AC symbols, which optimised JPEG files leave out");
        }
        return pairs;
    }

    private static List<HuffmanPair> fromJpeg(JpegFile file) {
        return file.frame().components().stream()
                .limit(2)
                .map(component -> JpegTables.huffman(file, component))
                .toList();
    }

    /** Describes the first table that lacks symbols. */
    private static String gaps(List<HuffmanPair> pairs) {
        boolean luma = !pairs.get(0).isComplete();
        HuffmanPair given = pairs.get(luma ? 0 : 1);
        HuffmanPair whole = given.completed();
        boolean dc = !whole.dc().equals(given.dc());
        IntStream symbols = Arrays.stream((dc ? whole.dc() : whole.ac()).symbols());
        int[] missing =
                symbols.skip((dc ? given.dc() : given.ac()).symbols().length).toArray();
        return String.format(
                "the %s %s table has no code for symbol 0x%02X%s",
                luma ? "luma" : "chroma",
                dc ? "DC" : "AC",
                missing[0],
                missing.length > 1 ? " and " + (missing.length - 1) + " more" : "");
    }
}
