package dev.weft.models.jpeg;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The two Huffman tables that code a component. A DC symbol is the size of a difference in bits. An AC symbol has a run
 * of zeros in its high half and a size in its low half.
 */
public record HuffmanPair(HuffmanTable dc, HuffmanTable ac) {
    public static final int END_OF_BLOCK = 0x00;
    public static final int SIXTEEN_ZEROS = 0xF0;

    /** T.81, tables K.3 and K.5. */
    public static final HuffmanPair LUMINANCE = new HuffmanPair(
            annexK(new int[] {0, 1, 5, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0}, "", dcSymbols()),
            annexK(
                    new int[] {0, 2, 1, 3, 3, 2, 4, 3, 5, 5, 4, 4, 0, 0, 1, 125},
                    "01 02 03 00 04 11 05 12 21 31 41 06 13 51 61 07 22 71 14 32 81 91 A1 08 23 42 B1 C1 15 52 D1 F0"
                            + " 24 33 62 72 82",
                    acSymbols()));

    /** T.81, tables K.4 and K.6. */
    public static final HuffmanPair CHROMINANCE = new HuffmanPair(
            annexK(new int[] {0, 3, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0}, "", dcSymbols()),
            annexK(
                    new int[] {0, 2, 1, 2, 4, 4, 3, 4, 7, 5, 4, 4, 0, 1, 2, 119},
                    "00 01 02 03 11 04 05 21 31 06 12 41 51 07 61 71 13 22 32 81 08 14 42 91 A1 B1 C1 09 23 33 52 F0"
                            + " 15 62 72 D1 0A 16 24 34 E1 25 F1",
                    acSymbols()));

    /** Whether every symbol that a baseline encoder can meet has a code. Tables optimised for one picture lack many. */
    public boolean isComplete() {
        return missingDc().length + missingAc().length == 0;
    }

    /** The baseline symbols that the DC table lacks, in rising order. */
    public int[] missingDc() {
        return dcSymbols().filter(symbol -> !dc.has(symbol)).toArray();
    }

    /** The same for the AC table. */
    public int[] missingAc() {
        return acSymbols().filter(symbol -> !ac.has(symbol)).toArray();
    }

    /** The two DHT segments that load this pair into a slot, 0..3. */
    public List<Segment> toSegments(int slot) {
        return List.of(dc.toSegment(Objects.checkIndex(slot, 4)), ac.toSegment(0x10 | slot));
    }

    private static IntStream dcSymbols() {
        return IntStream.rangeClosed(0, 11);
    }

    private static IntStream acSymbols() {
        return IntStream.range(0, 256)
                .filter(s -> s == END_OF_BLOCK || s == SIXTEEN_ZEROS || (s % 16 >= 1 && s % 16 <= 10));
    }

    /** Each of the standard's tables lists its common symbols first and all the others in rising order. */
    private static HuffmanTable annexK(int[] counts, String common, IntStream all) {
        IntStream first = Arrays.stream(common.split(" ", -1))
                .filter(hex -> !hex.isEmpty())
                .mapToInt(HexFormat::fromHexDigits);
        return HuffmanTable.of(counts, IntStream.concat(first, all).distinct().toArray());
    }
}
