package dev.weft.models.tables;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.weft.models.BadInputException;
import dev.weft.models.jpeg.JpegFile;
import dev.weft.models.jpeg.JpegTables;
import dev.weft.models.jpeg.QuantTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Reads quantisation tables: 64 numbers each in row order, or those of a JPEG file. */
public final class QuantTableFile {
    private static final int SIZE = 64;
    private static final int MAX_TABLES = 3;

    private QuantTableFile() {}

    /**
     * Returns one to three tables: for luma, then for chroma, then for Cr if it has its own.
     *
     * @throws BadInputException with the file, the place and the cause
     */
    public static List<QuantTable> read(Path file) {
        return TableFile.read(file, QuantTableFile::fromJpeg, QuantTableFile::fromText);
    }

    private static List<QuantTable> fromJpeg(JpegFile file) {
        List<QuantTable> tables = file.frame().components().stream()
                .limit(MAX_TABLES)
                .map(component -> JpegTables.quant(file, component))
                .toList();
        return tables.size() == 3 && tables.get(2).equals(tables.get(1)) ? tables.subList(0, 2) : tables;
    }

    private static List<QuantTable> fromText(String text) {
        List<Cell> cells = withoutHeadings(NumberScanner.scan(text, Cell.NUMBER.asMatchPredicate()));
        checkShape(cells, text.lines().toList());
        List<QuantTable> tables = new ArrayList<>();
        for (int start = 0; start < cells.size(); start += SIZE) {
            tables.add(QuantTable.of(cells.subList(start, start + SIZE).stream()
                    .mapToInt(cell -> cell.value("a quantisation step", 1, false))
                    .toArray()));
        }
        return List.copyOf(tables);
    }

    /** Spreadsheets and data frames head their columns 0 to 7 or 1 to 8, and may number the rows likewise. */
    private static List<Cell> withoutHeadings(List<Cell> cells) {
        List<List<Cell>> rows = rows(cells);
        if (rows.size() % 8 != 1 || rows.size() == 1 || rows.get(0).size() != 8 || !countsUp(rows.get(0))) {
            return cells;
        }
        List<List<Cell>> body = rows.subList(1, rows.size());
        boolean numbered = body.stream().allMatch(row -> row.size() == 9)
                && countsUp(body.stream().map(row -> row.get(0)).toList());
        return body.stream().flatMap(row -> row.stream().skip(numbered ? 1 : 0)).toList();
    }

    private static boolean countsUp(List<Cell> cells) {
        int first = cells.get(0).text().equals("0") ? 0 : 1;
        return IntStream.range(0, cells.size())
                .allMatch(i -> cells.get(i).text().equals(Integer.toString(first + i)));
    }

    private static void checkShape(List<Cell> cells, List<String> lines) {
        if (cells.size() > MAX_TABLES * SIZE) {
            throw cells.get(MAX_TABLES * SIZE)
                    .fault("the file has " + cells.size() + " numbers, past the limit of 3 tables of 64");
        }
        if (cells.size() % SIZE != 0) {
            throw new BadInputException(oddLine(rows(cells), lines) + "; the file has " + cells.size()
                    + " numbers, but needs 64 for each table: 64, 128 or 192");
        }
        // The total alone would let a table of 63 borrow from one of 65.
        for (int i = 1; i < cells.size(); i++) {
            if (i % 8 != 0 && cells.get(i).group() != cells.get(i - 1).group()) {
                throw cells.get(i - 1)
                        .fault("a title or a brace ends the table after " + i % SIZE + " numbers, but it needs 64");
            }
        }
    }

    /** Names the first row of an unusual length, or else a row that was passed over, or else the end. */
    private static String oddLine(List<List<Cell>> rows, List<String> lines) {
        Map<Integer, Long> lengths = rows.stream().collect(groupingBy(List::size, TreeMap::new, counting()));
        int usual = Collections.max(lengths.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        for (List<Cell> row : rows) {
            if (row.size() != usual) {
                return show(lines, row.get(0).line()) + " has " + row.size() + " numbers where other rows have "
                        + usual;
            }
        }
        List<Integer> used = rows.stream().map(row -> row.get(0).line()).toList();
        boolean oneRowShort = (rows.size() + 1) * usual % SIZE == 0;
        for (int line = 1; oneRowShort && line <= lines.size(); line++) {
            if (!used.contains(line)
                    && Cell.NUMBER.matcher(lines.get(line - 1)).results().count() > usual / 2) {
                return show(lines, line) + " is read as a title or a comment";
            }
        }
        return "line " + used.get(used.size() - 1) + ": the numbers end here, " + usual + " to a row";
    }

    private static String show(List<String> lines, int line) {
        return "line " + line + ": " + Cell.quote(lines.get(line - 1).strip().replaceAll("\\s+", " "));
    }

    private static List<List<Cell>> rows(List<Cell> cells) {
        Map<Integer, List<Cell>> byLine = new TreeMap<>(cells.stream().collect(groupingBy(Cell::line)));
        return List.copyOf(byLine.values());
    }
}
