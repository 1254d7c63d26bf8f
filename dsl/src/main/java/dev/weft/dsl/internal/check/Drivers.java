package dev.weft.dsl.internal.check;

import dev.weft.dsl.internal.netlist.External;
import dev.weft.dsl.internal.netlist.Fault;
import dev.weft.dsl.internal.netlist.Net;
import dev.weft.dsl.internal.netlist.Op;
import dev.weft.dsl.internal.netlist.Statement;
import dev.weft.dsl.internal.netlist.Statements;
import dev.weft.dsl.internal.netlist.Unit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Every signal that is used has exactly one driver in every cycle. */
public final class Drivers {
    private Drivers() {}

    public static void check(Unit unit) {
        External external = unit.external();
        if (external != null && !external.modelled()) {
            return;
        }
        var assignments = Statements.byTarget(unit.statements());
        for (Net net : unit.nets()) {
            boolean wire = net.op() instanceof Op.Wire;
            if (net.width() == 0 || !(wire || net.op() instanceof Op.Register)) {
                continue;
            }
            List<Statement> own = assignments.get(net);
            if (own == null) {
                throw Fault.at(
                        net.origin(),
                        net + " has no driver; "
                                + (net.toString().endsWith("ready")
                                        ? "give its stream a consumer, or assign it"
                                        : "assign it"));
            }
            requireOneDriver(own);
            if (wire && !complete(own)) {
                throw Fault.at(
                        first(own).origin(),
                        net
                                + " is not assigned under every condition and would be a latch; give it a default, add otherwise(...), or make it a register");
            }
        }
    }

    /** A later assignment may override an earlier one under a condition, but not always. */
    private static void requireOneDriver(List<Statement> block) {
        for (int i = 0; i < block.size(); i++) {
            if (block.get(i) instanceof Statement.If choice) {
                choice.arms().forEach(arm -> requireOneDriver(arm.body()));
                requireOneDriver(choice.otherwise());
            } else if (i > 0 && block.get(i) instanceof Statement.Assign assign) {
                String remedy = assign.target().toString().endsWith("ready")
                        ? "fork(...) a stream that has two consumers"
                        : block.get(0) instanceof Statement.If
                                ? "a default must come before its conditions, and before a state machine's first state"
                                : "remove one, or put the later under when(...)";
                throw Fault.at(
                        assign.origin(),
                        assign.target() + " has two drivers, here and at "
                                + first(block).origin() + "; " + remedy);
            }
        }
    }

    private static boolean complete(List<Statement> block) {
        return block.stream().anyMatch(statement -> !(statement instanceof Statement.If choice) || complete(choice));
    }

    /** A generator's parameters often make a condition constant, and then only the arms that can act count. */
    private static boolean complete(Statement.If choice) {
        for (var arm : choice.arms()) {
            BigInteger fixed = arm.condition().constant();
            if (fixed != null && fixed.signum() != 0) {
                return complete(arm.body());
            } else if (fixed == null && !complete(arm.body())) {
                return false;
            }
        }
        return complete(choice.otherwise());
    }

    static Statement.Assign first(List<Statement> block) {
        List<Statement.Assign> found = new ArrayList<>();
        Statements.forEach(block, statement -> {
            if (statement instanceof Statement.Assign assign) {
                found.add(assign);
            }
        });
        return found.get(0);
    }
}
