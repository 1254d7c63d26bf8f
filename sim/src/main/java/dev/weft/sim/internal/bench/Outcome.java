package dev.weft.sim.internal.bench;

import dev.weft.sim.SimulationException;
import java.util.List;

/**
 * What a run that passed leaves behind.
 *
 * @param ledgers in the order of the plan's channels
 * @param pins holds the last values of the plain outputs
 */
@SuppressWarnings("ArrayRecordComponent")
public record Outcome(List<Ledger> ledgers, long[] pins, long compileNanos, long runNanos) {
    public static long wordsSent(List<Ledger> ledgers) {
        return ledgers.stream()
                .filter(ledger -> ledger.channel().input())
                .mapToLong(Ledger::count)
                .sum();
    }

    public static SimulationException deadlock(Plan plan, long picoseconds, List<String> states) {
        Clock clock = plan.mainClock();
        return new SimulationException("deadlock in cycle " + clock.cycleAt(picoseconds) + ": no word has moved for "
                + plan.patience() / clock.period() + " cycles\n" + String.join("\n", states));
    }

    public static SimulationException timedOut(Plan plan, long cycle, List<String> states) {
        return new SimulationException("the time limit of " + plan.timeLimit().toMillis() / 1000.0
                + " s passed in or after cycle " + cycle + "\n" + String.join("\n", states));
    }
}
