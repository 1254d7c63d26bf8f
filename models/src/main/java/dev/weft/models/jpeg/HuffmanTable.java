package dev.weft.models.jpeg;

import dev.weft.models.BadInputException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A Huffman table as JPEG states it: how many codes have each length from 1 to 16, then the symbols in order of their
 * codes. The codes follow from that (T.81, annex C).
 *
 * <pre>{@code
 * HuffmanTable.Code endOfBlock = HuffmanPair.LUMINANCE.ac().code(0x00); // 1010
 * }</pre>
 */
public final class HuffmanTable {
    public static final int MAX_LENGTH = 16;

    /** A code word in the low {@code length} bits of {@code bits}; the highest of them is sent first. */
    public record Code(int bits, int length) {
        @Override
        public String toString() {
            return Integer.toBinaryString(bits | (1 << length)).substring(1);
        }
    }

    private final int[] counts;
    private final int[] symbols;
    private final @Nullable Code[] codes = new Code[256];

    private HuffmanTable(int[] counts, int[] symbols) {
        int total = checkCounts(counts);
        if (symbols.length != total) {
            throw new BadInputException("the counts call for " + total + " symbols, but there are " + symbols.length);
        }
        this.counts = counts;
        this.symbols = symbols;
        int next = 0;
        int bits = 0;
        for (int length = 1; length <= MAX_LENGTH; length++, bits <<= 1) {
            for (int i = 0; i < counts[length - 1]; i++) {
                assign(symbols[next++], new Code(bits++, length));
            }
        }
    }

    /** Takes 16 counts and the symbols, or throws {@link BadInputException} if they are no valid table. */
    public static HuffmanTable of(int[] counts, int[] symbols) {
        return new HuffmanTable(counts.clone(), symbols.clone());
    }

    /** Returns how many symbols the counts call for, or throws {@link BadInputException} if no code can have them. */
    public static int checkCounts(int[] counts) {
        if (counts.length != MAX_LENGTH) {
            throw new BadInputException("a Huffman table has 16 counts, not " + counts.length);
        }
        int free = 1;
        for (int length = 1; length <= MAX_LENGTH; length++) {
            int count = counts[length - 1];
            free *= 2;
            if (count < 0 || count > 255) {
                throw new BadInputException("the count for length " + length + " is " + count + " but must be 0..255");
            }
            if (count > free) {
                throw new BadInputException("the table is over-subscribed: it asks for " + count + " codes of length "
                        + length + ", where " + free + " are left; give some symbols longer codes");
            }
            free -= count;
        }
        if (free == 0) {
            throw new BadInputException(
                    "the last code would be all ones, which JPEG keeps for padding; make it one bit longer");
        }
        int total = Arrays.stream(counts).sum();
        if (total < 1 || total > 256) {
            throw new BadInputException("the counts add up to " + total + ", but a table has 1..256 symbols");
        }
        return total;
    }

    private void assign(int symbol, Code code) {
        if (symbol < 0 || symbol > 255) {
            throw new BadInputException("a symbol is " + symbol + " but must be 0..255");
        }
        if (has(symbol)) {
            throw new BadInputException(String.format("symbol 0x%02X is listed twice; give each one code", symbol));
        }
        codes[symbol] = code;
    }

    /** The number of codes of each length; element 0 is for length 1. */
    public int[] counts() {
        return counts.clone();
    }

    /** The symbols in order of their codes. */
    public int[] symbols() {
        return symbols.clone();
    }

    public boolean has(int symbol) {
        return codes[symbol] != null;
    }

    public Code code(int symbol) {
        Code code = codes[symbol];
        if (code == null) {
            throw new IllegalArgumentException(String.format("the table has no code for symbol 0x%02X", symbol));
        }
        return code;
    }

    /** The DHT segment that loads this table; the high half of {@code classAndSlot} is 0 for DC and 1 for AC. */
    Segment toSegment(int classAndSlot) {
        byte[] payload = new byte[1 + MAX_LENGTH + symbols.length];
        payload[0] = (byte) classAndSlot;
        for (int i = 1; i < payload.length; i++) {
            payload[i] = (byte) (i <= MAX_LENGTH ? counts[i - 1] : symbols[i - 1 - MAX_LENGTH]);
        }
        return Segment.of(Marker.DHT, payload);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HuffmanTable table
                && Arrays.equals(counts, table.counts)
                && Arrays.equals(symbols, table.symbols);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(counts) + Arrays.hashCode(symbols);
    }

    /** A line of counts, then the symbols, as a table file holds them. */
    @Override
    public String toString() {
        var text = new StringBuilder();
        for (int i = 0; i < MAX_LENGTH; i++) {
            text.append(i == 0 ? "" : " ").append(counts[i]);
        }
        for (int i = 0; i < symbols.length; i++) {
            text.append(i % 16 == 0 ? '\n' : ' ').append(String.format("0x%02X", symbols[i]));
        }
        return text.append('\n').toString();
    }
}
