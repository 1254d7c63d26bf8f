package dev.weft.cli.internal.sweep;

import static java.util.stream.Collectors.joining;

import dev.weft.cli.internal.output.Shell;
import dev.weft.models.picture.Picture;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A finished sweep, ranked. Accuracy does not rise steadily with word length, so every point is looked at. */
public final class Results {
    private final Sweep sweep;
    private final PointStore store;
    private final Cost cost;
    private final Requirement requirement;
    private final List<Row> rows = new ArrayList<>();
    private final Set<Row> front;

    public Results(Sweep sweep, PointStore store, Cost cost, Requirement requirement) throws IOException {
        this.sweep = sweep;
        this.store = store;
        this.cost = cost;
        this.requirement = requirement;
        for (int index = 0; index < sweep.grid().size(); index++) {
            var point = sweep.point(index);
            var score = store.load(point)
                    .map(Scored::score)
                    .orElseGet(() -> Score.without(Score.Status.FAILED, "its file was removed while the sweep ran"));
            rows.add(new Row(point, score, cost));
        }
        front = new LinkedHashSet<>(Pareto.front(rows));
    }

    public Sweep sweep() {
        return sweep;
    }

    public Cost cost() {
        return cost;
    }

    public Requirement requirement() {
        return requirement;
    }

    /** In the grid's order. */
    public List<Row> rows() {
        return rows;
    }

    /** Cheapest first. */
    public Set<Row> front() {
        return front;
    }

    /** The cheapest point that meets the requirement, if there is a requirement. It is always on the front. */
    public Optional<Row> choice() {
        return requirement.isGiven()
                ? front.stream().filter(requirement::isMetBy).findFirst()
                : Optional.empty();
    }

    /** False if hardware and model differ anywhere, if no point has a score, or if none meets the requirement. */
    public boolean isSuccess() {
        return !front.isEmpty()
                && rows.stream().noneMatch(row -> row.score().status() == Score.Status.MISMATCH)
                && (choice().isPresent() || !requirement.isGiven());
    }

    public List<Crop> crops(Row row) throws IOException {
        return store.crops(row.point());
    }

    public Picture original(int input) {
        return sweep.inputs().get(input).picture();
    }

    /** What tells a point from the others, as in {@code arch=aan guard-bits=4}. */
    public String label(Row row) {
        var varied = sweep.grid().varied();
        return varied.isEmpty()
                ? sweep.block().name()
                : varied.stream()
                        .map(axis -> axis.name() + "=" + row.parameter(axis.name()))
                        .collect(joining(" "));
    }

    public String accuracyTest() {
        return sweep.block().standard().orElse("its accuracy tests");
    }

    /** Where the costs come from. */
    public String costSource() {
        var flow = sweep.request().flow();
        return flow == null ? "estimated from the netlist" : "synthesised in the " + flow + " flow";
    }

    public String generateCommand(Row row) {
        String block = sweep.block().name();
        List<String> words = new ArrayList<>(List.of("weft", "generate", block));
        sweep.request().jars().forEach(jar -> words.addAll(List.of("--jar", jar)));
        row.score().settings().forEach(assignment -> words.addAll(List.of("-p", assignment)));
        words.addAll(sweep.request().platform().arguments());
        words.addAll(List.of("-o", block));
        return Shell.command(words);
    }
}
