package dev.weft.sim.internal.jvm;

import dev.weft.dsl.internal.netlist.Origin;
import dev.weft.sim.SimulationException;
import dev.weft.sim.internal.jvm.graph.Effect;
import dev.weft.sim.internal.jvm.graph.Node;
import dev.weft.sim.internal.jvm.graph.Range;
import dev.weft.sim.internal.jvm.graph.Table;
import dev.weft.sim.internal.jvm.graph.Word;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** How compiled code reports a failed check: it stores the check's number and its evidence, and carries on. */
final class Alarm {
    private static final int CHECK = 0;
    private static final int CYCLE = 1;
    private static final int EVIDENCE = 2;
    /** Two signals of the greatest width. */
    private static final int EVIDENCE_SLOTS = 2 * 65_536 / Long.SIZE;

    private record Check(Origin origin, List<Word> evidence, Function<List<BigInteger>, String> message) {}

    private final Circuit circuit;
    private final long[] slots = new long[EVIDENCE + EVIDENCE_SLOTS];
    private final Table table = Table.sharing(slots, Range.ANY);
    private final List<Check> checks = new ArrayList<>();

    Alarm(Circuit circuit) {
        this.circuit = circuit;
    }

    /**
     * The effects of a check that fails if all the conditions hold, each evaluated only if those before it do.
     *
     * @param clock whose cycles the message counts
     * @param message from the values of the evidence, what follows "in cycle 12, "
     */
    List<Effect> check(
            Origin origin,
            Node clock,
            List<Node> conditions,
            List<Word> evidence,
            Function<List<BigInteger>, String> message) {
        checks.add(new Check(origin, evidence, message));
        var graph = circuit.graph;
        List<Node> values = new ArrayList<>(List.of(graph.constant(checks.size()), circuit.clocks.cycle(clock)));
        evidence.forEach(word -> values.addAll(word.limbs()));
        List<Effect> effects = new ArrayList<>();
        for (Node value : values) {
            effects.add(
                    Effect.store(table, graph.constant(effects.size()), value).when(conditions.toArray(Node[]::new)));
        }
        return effects;
    }

    void throwIfRaised() {
        if (slots[CHECK] != 0) {
            throw failure();
        }
    }

    private SimulationException failure() {
        Check check = checks.get((int) slots[CHECK] - 1);
        slots[CHECK] = 0;
        List<BigInteger> values = new ArrayList<>();
        int slot = EVIDENCE;
        for (Word word : check.evidence) {
            values.add(word.valueFrom(slots, slot));
            slot += word.limbs().size();
        }
        return new SimulationException(
                check.origin + ": in cycle " + slots[CYCLE] + ", " + check.message.apply(values));
    }
}
