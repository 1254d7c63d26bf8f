package dev.weft.models.decoder;

import static dev.weft.models.decoder.DecodeError.BAD_DATA;
import static dev.weft.models.decoder.DecodeError.BAD_TABLE;

import dev.weft.models.jpeg.HuffmanTable;

/** A Huffman table as a decoder sees it. Unlike an encoder's, it may be empty, repeat a symbol or use every code. */
final class Codebook {
    private final int[] counts;
    private final int[] symbols;

    private Codebook(int[] counts, int[] symbols) {
        this.counts = counts;
        this.symbols = symbols;
    }

    static Codebook of(HuffmanTable table) {
        return new Codebook(table.counts(), table.symbols());
    }

    static Codebook read(Payload segment, int mostSymbols) {
        int[] counts = new int[HuffmanTable.MAX_LENGTH];
        int unused = 1;
        int total = 0;
        for (int i = 0; i < counts.length; i++) {
            counts[i] = segment.next();
            unused = 2 * unused - counts[i];
            total += counts[i];
            Refusal.unless(unused >= 0 && total <= mostSymbols, BAD_TABLE);
        }
        int[] symbols = new int[total];
        for (int i = 0; i < total; i++) {
            symbols[i] = segment.next();
        }
        return new Codebook(counts, symbols);
    }

    /** The codes of each length are consecutive numbers, and follow on from the shorter ones (T.81, F.2.2.3). */
    int decode(BitReader bits) {
        int code = 0;
        int firstCode = 0;
        int firstSymbol = 0;
        for (int count : counts) {
            code = 2 * code + bits.read(1);
            if (code - firstCode < count) {
                return symbols[firstSymbol + code - firstCode];
            }
            firstCode = 2 * (firstCode + count);
            firstSymbol += count;
        }
        throw new Refusal(BAD_DATA);
    }
}
