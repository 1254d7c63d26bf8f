package dev.weft.dsl;

/** A mistake in a design. The message gives the Java line, the cause and the remedy. */
public final class DesignException extends RuntimeException {
    public DesignException(String message) {
        super(message);
    }
}
