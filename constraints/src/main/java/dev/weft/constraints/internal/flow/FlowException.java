package dev.weft.constraints.internal.flow;

/** A tool of a flow failed, or left something that cannot be counted. */
public final class FlowException extends RuntimeException {
    public FlowException(String message) {
        super(message);
    }
}
