package dev.weft.dsl.internal.netlist;

import java.util.List;

/** What a module does, in the generator's order. The tree keeps the shape of its {@code when}s for the VHDL. */
public sealed interface Statement {
    /** Gives a wire or a register a value that fits its type. */
    record Assign(Net target, Net value, Origin origin) implements Statement {}

    /** Stores a word at the next edge of the memory's clock. */
    record Write(Net memory, Net address, Net value, Origin origin) implements Statement {}

    /** Runs the first arm whose condition holds. */
    record If(List<Arm> arms, List<Statement> otherwise) implements Statement {
        public static If of(Net condition, Statement statement) {
            return new If(List.of(new Arm(condition, List.of(statement))), List.of());
        }
    }

    record Arm(Net condition, List<Statement> body) {}

    /**
     * For simulation only: at each edge of {@code clock}, {@code holds} is true. The message reads on from the
     * subject's name and value.
     */
    record Assert(Net holds, Net subject, Net clock, String message, Origin origin) implements Statement {}

    /** The nth comment outside any condition starts section n; any other has section 0. */
    record Comment(String text, int section) implements Statement {}
}
