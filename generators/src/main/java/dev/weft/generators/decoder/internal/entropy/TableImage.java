package dev.weft.generators.decoder.internal.entropy;

import dev.weft.models.BadInputException;
import dev.weft.models.decoder.internal.Capacity;
import dev.weft.models.jpeg.HuffmanPair;
import dev.weft.models.jpeg.HuffmanTable;
import java.util.Arrays;
import java.util.List;

/** The contents of a {@link CodeMemory} for tables that are known when generating. */
final class TableImage {
    final long[] lookup;
    final long[] longCodes;

    TableImage(List<HuffmanPair> slots) {
        lookup = new long[512 * slots.size()];
        longCodes = new long[lookup.length];
        for (int slot = 0; slot < slots.size(); slot++) {
            int counts = 512 * slot + Capacity.DC_SYMBOLS;
            if (slots.get(slot).dc().symbols().length > Capacity.DC_SYMBOLS) {
                throw new BadInputException("a DC table has over " + Capacity.DC_SYMBOLS
                        + " symbols; keep to the sizes 0..11, which are all that it needs");
            }
            place(slots.get(slot).dc(), 512 * slot, counts);
            place(slots.get(slot).ac(), 512 * slot + 256, counts + 8);
        }
    }

    private void place(HuffmanTable table, int base, int counts) {
        int prefix = 0;
        int index = 0;
        for (int symbol : table.symbols()) {
            int length = table.code(symbol).length();
            if (length <= Lookup.PREFIX) {
                int end = prefix + (256 >> length);
                Arrays.fill(lookup, base + prefix, base + end, Lookup.ofCode(symbol, length));
                prefix = end;
            } else {
                longCodes[base + index++] = symbol;
                longCodes[counts + length - Lookup.PREFIX - 1]++;
            }
        }
        for (int rank = 0; prefix + rank < 256; rank++) {
            lookup[base + prefix + rank] = Lookup.ofLongerCode(rank);
        }
    }
}
