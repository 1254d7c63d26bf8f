package dev.weft.constraints.internal.flow;

/** A design is too large for a flow's device, or holds a part that the flow does not have. */
public final class DoesNotFitException extends RuntimeException {
    DoesNotFitException(String message) {
        super(message);
    }
}
