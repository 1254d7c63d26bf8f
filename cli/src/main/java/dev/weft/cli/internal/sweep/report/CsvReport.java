package dev.weft.cli.internal.sweep.report;

import dev.weft.cli.internal.sweep.Results;
import dev.weft.cli.internal.sweep.WholeFile;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** results.csv: a line for each point. */
public record CsvReport(Results results) implements WholeFile.Contents {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    /** Where a spreadsheet may start a cell: its locale can make it split at semicolons, whatever the quotes. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[ \"]*[=+@-])");

    @Override
    public void writeTo(Writer text) throws IOException {
        var columns = new Columns(results);
        List<String> taken = columns.stored().stream().map(Column::key).toList();
        List<Column> all = new ArrayList<>();
        for (var each : columns.parameters()) {
            all.add(taken.contains(each.key()) ? new Column("parameter_" + each.key(), "", 0, each.cell()) : each);
        }
        all.addAll(columns.stored());
        all.addAll(columns.byPicture());
        FORMAT.printRecord(text, all.stream().map(each -> inert(each.key())).toArray());
        for (var row : results.rows()) {
            FORMAT.printRecord(
                    text, all.stream().map(each -> inert(each.exact(row))).toArray());
        }
    }

    /** On one line, and with an apostrophe before whatever a spreadsheet would take for a formula. */
    static String inert(String cell) {
        String line = cell.replaceAll("\\s*[\\p{Cntrl}]\\s*", " ");
        return NUMBER.matcher(line).matches() ? line : FORMULA.matcher(line).replaceAll("$1'");
    }
}
