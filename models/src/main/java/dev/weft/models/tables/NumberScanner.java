package dev.weft.models.tables;

import dev.weft.models.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the numbers in a table's text. A line is a title, or a row of numbers with perhaps a label or a declaration
 * before it. A mistyped row that passes for a title cannot slip through, since the callers then miss its numbers.
 */
final class NumberScanner {
    /** A line with words and fewer numbers than this is a title, such as "Table 1, quality 75". */
    private static final int SHORTEST_ROW = 4;

    /** Four full Huffman tables have about a tenth of this. */
    private static final int MAX_NUMBERS = 10_000;

    private static final Pattern TOKEN =
            Pattern.compile("[^\\s\\p{Z}\\p{Cf}\\x1a,;|&\\\\\"'\\p{Pi}\\p{Pf}()\\[\\]{}]+");

    /** One line may hold several arrays. */
    private static final Pattern ARRAY_END = Pattern.compile("}|](?=[,; ]{0,4}[\"']?\\p{L})");

    private static final Pattern LABEL = Pattern.compile("[^:={]*+[:=]|[^{]*+(?=\\{)");
    private static final Pattern DECIMAL_COMMA_ZEROS = Pattern.compile("(?<=\\d),0{1,16}(?=[;\t\"]|$)");

    private final Predicate<String> isNumber;
    private final List<Cell> cells = new ArrayList<>();
    private int line;
    private int column;
    private int group;

    private NumberScanner(Predicate<String> isNumber) {
        this.isNumber = isNumber;
    }

    /** Takes text whose lines end in LF. */
    static List<Cell> scan(String text, Predicate<String> isNumber) {
        var scanner = new NumberScanner(isNumber);
        Comments.strip(text).lines().forEach(scanner::line);
        if (scanner.cells.isEmpty()) {
            throw new BadInputException(
                    (text.isBlank() ? "the file is empty" : "no line holds a row of numbers") + "; check the name");
        }
        return scanner.cells;
    }

    private void line(String text) {
        line++;
        column = 0;
        String[] parts = ARRAY_END.split(withoutDecimalCommas(text), -1);
        for (int i = 0; i < parts.length; i++) {
            group += i > 0 ? 1 : 0;
            part(parts[i]);
        }
    }

    /** Many locales write 16.00 as 16,00. That is plain only where every number of the row is written so. */
    private static String withoutDecimalCommas(String row) {
        long numbers = DECIMAL_COMMA_ZEROS.matcher(row).results().count();
        boolean plain = numbers >= SHORTEST_ROW && tokens(row).size() == 2 * numbers;
        return plain ? DECIMAL_COMMA_ZEROS.matcher(row).replaceAll("") : row;
    }

    private void part(String text) {
        Matcher label = LABEL.matcher(text);
        boolean labelled = label.lookingAt() && numbersIn(tokens(label.group())) < SHORTEST_ROW;
        List<String> tokens = tokens(labelled ? text.substring(label.end()) : text);
        long numbers = numbersIn(tokens);
        long words = tokens.size() - numbers;
        boolean opensArray = text.contains("{");
        boolean isTitle = words > 0 ? numbers < SHORTEST_ROW || numbers <= words : labelled && numbers < SHORTEST_ROW;
        if (labelled || isTitle || (words > 0 && !isNumber.test(tokens.get(0)))) {
            group++;
        }
        if (!isTitle || (opensArray && words == 0)) {
            row(tokens);
        }
    }

    /** Words may stand before and after the numbers, but not among them. */
    private void row(List<String> tokens) {
        int last = tokens.size() - 1;
        while (last >= 0 && !isNumber.test(tokens.get(last))) {
            last--;
        }
        boolean started = false;
        for (int i = 0; i < tokens.size(); i++) {
            var cell = new Cell(tokens.get(i), line, column + 1, group);
            if (isNumber.test(cell.text())) {
                if (cells.size() == MAX_NUMBERS) {
                    throw cell.fault("the file is past the limit of " + MAX_NUMBERS + " numbers; check the name");
                }
                cells.add(cell);
                column++;
                started = true;
            } else if ((started && i < last) || Character.isDigit(cell.text().charAt(0))) {
                throw cell.fault(Cell.quote(cell.text()) + " is not a number; correct it, or start a comment with #");
            }
        }
    }

    private long numbersIn(List<String> tokens) {
        return tokens.stream().filter(isNumber).count();
    }

    private static List<String> tokens(String text) {
        return TOKEN.matcher(text).results().map(MatchResult::group).toList();
    }
}
