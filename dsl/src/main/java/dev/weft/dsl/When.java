package dev.weft.dsl;

import dev.weft.dsl.internal.netlist.Fault;
import dev.weft.dsl.internal.netlist.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A chain of conditions of which the first true one acts. See {@link Component#when}. */
public final class When {
    private final Body owner;
    private final Script.Slot slot;
    private final List<Bool> conditions = new ArrayList<>();
    private final List<Statement.Arm> arms = new ArrayList<>();
    private boolean ended;

    When(Body owner) {
        this.owner = owner;
        slot = owner.script.reserve();
    }

    public When elseWhen(Bool condition, Runnable body) {
        arms.add(new Statement.Arm(condition.net, run(condition, body)));
        conditions.add(condition);
        slot.statement = new Statement.If(List.copyOf(arms), List.of());
        return this;
    }

    public void otherwise(Runnable body) {
        if (arms.isEmpty()) {
            elseWhen(Bool.of(true), body);
        } else {
            slot.statement = new Statement.If(List.copyOf(arms), run(Bool.of(true), body));
        }
        ended = true;
    }

    private List<Statement> run(Bool condition, Runnable body) {
        if (ended) {
            throw Fault.here("this arm follows an otherwise and can never act; put it before");
        }
        if (!owner.script.isInOpenBlock(slot)) {
            throw Fault.here("this state or arm is not under the same when or forTarget as the first;"
                    + " describe them all side by side, and put conditions inside them");
        }
        return owner.script.arm(slot, new Script.Guard(Collections.unmodifiableList(conditions), condition), body);
    }
}
