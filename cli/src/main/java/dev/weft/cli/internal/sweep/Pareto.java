package dev.weft.cli.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The points that no other beats: none is as good in cost, PSNR, coded size and accuracy, and better in one. */
final class Pareto {
    /** Less is better in each. These orders take two NaNs as equal, so a figure that a block lacks decides nothing. */
    private static final List<Comparator<Row>> AIMS = List.of(
            Comparator.comparingDouble(Row::cost),
            Comparator.comparingDouble(row -> -row.psnr()),
            Comparator.comparingDouble(Row::bytes),
            Comparator.comparing(row -> !row.passes()));

    /** Cheapest first, and of equally cheap ones the better. No row is beaten by a later one. */
    static final Comparator<Row> ORDER =
            AIMS.stream().reduce(Comparator::thenComparing).orElseThrow();

    private Pareto() {}

    /** In {@link #ORDER}. */
    static List<Row> front(List<Row> rows) {
        List<Row> front = new ArrayList<>();
        for (var row : rows.stream().filter(Row::isOk).sorted(ORDER).toList()) {
            if (front.stream().noneMatch(other -> beats(other, row))) {
                front.add(row);
            }
        }
        return front;
    }

    private static boolean beats(Row one, Row other) {
        return ORDER.compare(one, other) < 0 && AIMS.stream().allMatch(aim -> aim.compare(one, other) <= 0);
    }
}
