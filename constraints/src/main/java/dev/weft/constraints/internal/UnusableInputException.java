package dev.weft.constraints.internal;

/** A part, a board or a report that cannot be used. The message gives the cause and the remedy. */
public final class UnusableInputException extends RuntimeException {
    public UnusableInputException(String message) {
        super(message);
    }

    public UnusableInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
