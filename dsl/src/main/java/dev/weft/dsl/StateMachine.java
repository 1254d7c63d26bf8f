package dev.weft.dsl;

import dev.weft.dsl.internal.naming.Label;
import org.jspecify.annotations.Nullable;

/**
 * A state register, and what happens in each state.
 *
 * <pre>{@code
 * var state = stateMachine(Phase.IDLE);
 * state.in(Phase.IDLE, () -> when(start, () -> state.goTo(Phase.RUN)));
 * state.in(Phase.RUN, () -> when(done, () -> state.goTo(Phase.IDLE)));
 * busy = output(state.is(Phase.RUN));
 * }</pre>
 */
public final class StateMachine<E extends Enum<E>> extends Labelled {
    private final Body body;
    private final EnumSignal<E> current;
    private @Nullable Switch<E> states;

    StateMachine(Body body, E initial) {
        super(Label.result());
        this.body = body;
        current = body.register(Type.enumeration(initial.getDeclaringClass()), EnumSignal.of(initial), label.child(""));
    }

    /** Describes one state. All states stand, among the component's assignments, where the first is described. */
    public StateMachine<E> in(E state, Runnable behaviour) {
        if (states == null) {
            states = new Switch<>(body.script, current.net.type(), current::is);
        }
        states.is(state, behaviour);
        return this;
    }

    /** Moves to a state at the next edge, under the enclosing conditions. */
    public void goTo(E next) {
        current.assign(next);
    }

    public Bool is(E state) {
        return current.is(state);
    }

    public EnumSignal<E> current() {
        return current;
    }
}
