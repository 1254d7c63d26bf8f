package dev.weft.models.tables;

import static dev.weft.models.jpeg.HuffmanPair.END_OF_BLOCK;
import static dev.weft.models.jpeg.HuffmanPair.SIXTEEN_ZEROS;
import static dev.weft.models.jpeg.HuffmanTable.MAX_LENGTH;

import dev.weft.models.BadInputException;
import dev.weft.models.jpeg.HuffmanPair;
import dev.weft.models.jpeg.HuffmanTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Huffman tables in text. The symbols tell DC from AC, and luma comes before chroma, so the order of a JPEG file (DC,
 * AC, DC, AC) and that of libjpeg's source (DC, DC, AC, AC) both serve.
 */
final class HuffmanText {
    private static final int MAX_DC_SYMBOL = 15;

    private final List<Cell> cells;
    private final boolean bareHex;
    private int next;

    private HuffmanText(List<Cell> cells) {
        this.cells = cells;
        this.bareHex = cells.stream().anyMatch(Cell::needsHex);
    }

    static List<HuffmanPair> parse(String text) {
        var isNumber = Cell.NUMBER.asMatchPredicate().or(Cell.BARE_HEX.asMatchPredicate());
        return new HuffmanText(NumberScanner.scan(text, isNumber)).pairs();
    }

    private List<HuffmanPair> pairs() {
        List<HuffmanTable> dc = new ArrayList<>();
        List<HuffmanTable> ac = new ArrayList<>();
        while (next < cells.size()) {
            if (dc.size() + ac.size() == 4) {
                throw cells.get(next).fault("numbers follow the fourth table, and four is the limit; remove them");
            }
            HuffmanTable table = table();
            boolean isDc = Arrays.stream(table.symbols()).allMatch(symbol -> symbol <= MAX_DC_SYMBOL);
            (isDc ? dc : ac).add(table);
        }
        if (dc.size() != ac.size()) {
            throw new BadInputException("the file has " + dc.size() + " DC and " + ac.size() + " AC tables (a DC table"
                    + " has only symbols up to 15); give one of each for luma, and perhaps one of each for chroma");
        }
        return IntStream.range(0, dc.size())
                .mapToObj(i -> new HuffmanPair(dc.get(i), ac.get(i)))
                .toList();
    }

    private HuffmanTable table() {
        if (startsOneBasedCounts()) {
            next++;
        }
        Cell first = cells.get(next);
        List<Cell> countCells = take(MAX_LENGTH, first, "counts");
        // Counts are often decimal beside hexadecimal symbols; then they are not all two digits wide.
        boolean hexCounts =
                bareHex && countCells.stream().allMatch(cell -> cell.text().length() == 2);
        int[] counts = countCells.stream()
                .mapToInt(cell -> cell.value("a count", 0, hexCounts))
                .toArray();
        int total;
        try {
            total = HuffmanTable.checkCounts(counts);
        } catch (BadInputException e) {
            throw first.fault(String.valueOf(e.getMessage()));
        }
        return HuffmanTable.of(counts, symbols(take(total, first, "symbols")));
    }

    /** libjpeg indexes its counts by length, so its arrays hold 17 and start with an unused 0. */
    private boolean startsOneBasedCounts() {
        Cell first = cells.get(next);
        long length = cells.subList(next, cells.size()).stream()
                .takeWhile(cell -> cell.group() == first.group())
                .count();
        return length == MAX_LENGTH + 1 && first.value("a count", 0, bareHex) == 0;
    }

    private int[] symbols(List<Cell> symbolCells) {
        Map<Integer, Cell> seen = new HashMap<>();
        int[] symbols = new int[symbolCells.size()];
        for (int i = 0; i < symbols.length; i++) {
            Cell cell = symbolCells.get(i);
            int symbol = cell.value("a symbol", 0, bareHex);
            Cell earlier = seen.putIfAbsent(symbol, cell);
            if (earlier != null) {
                throw cell.fault("symbol " + cell.text() + " is already on line " + earlier.line()
                        + "; list each once, and as many as the counts add up to (" + symbols.length + ")");
            }
            if (symbol % 16 == 0 && symbol != END_OF_BLOCK && symbol != SIXTEEN_ZEROS) {
                throw cell.fault(cell.text() + " is no baseline symbol: only 0x00 and 0xF0 have a size of 0");
            }
            symbols[i] = symbol;
        }
        return symbols;
    }

    private List<Cell> take(int count, Cell first, String what) {
        int left = cells.size() - next;
        if (left < count) {
            throw first.fault("the table that starts here needs " + count + " " + what + ", but the file ends after "
                    + left + "; a table is 16 counts, then as many symbols as they add up to");
        }
        next += count;
        return cells.subList(next - count, next);
    }
}
