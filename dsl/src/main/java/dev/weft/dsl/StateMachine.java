package dev.weft.dsl;

import dev.weft.dsl.internal.naming.Label;
import org.jspecify.annotations.Nullable;

/**
 * A state register, and what happens in each state.
 *
 * <pre>{@code
 * var state = stateMachine(Phase.IDLE);
 * state.transition(Phase.IDLE, start, Phase.RUN);
 * state.in(Phase.RUN, done, () -> {
 *     result.assign(sum);
 *     state.goTo(Phase.IDLE);
 * });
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

    /**
     * Describes one state. All states stand, among the component's assignments, where the first is described, so they must all
     * be described under the same conditions.
     */
    public StateMachine<E> in(E state, Runnable behaviour) {
        if (states == null) {
            states = new Switch<>(body, current.net.type(), current::is);
        }
        states.is(state, behaviour);
        return this;
    }

    /** Describes a state in which nothing happens until {@code condition} holds. */
    public StateMachine<E> in(E state, Bool condition, Runnable behaviour) {
        return in(state, () -> new When(body).elseWhen(condition, behaviour));
    }

    /** Describes a state that only waits for {@code condition}, and then leads to another. */
    public StateMachine<E> transition(E from, Bool condition, E to) {
        return in(from, condition, () -> goTo(to));
    }

    /** Moves to a state at the next edge, under the enclosing conditions. */
    public void goTo(E next) {
        current.assign(next);
    }

    public Bool is(E state) {
        return current.is(state);
    }

    @SafeVarargs
    public final Bool isAnyOf(E... candidates) {
        Bool any = Bool.of(false);
        for (E state : candidates) {
            any = any.or(is(state));
        }
        return any;
    }

    public EnumSignal<E> current() {
        return current;
    }
}
