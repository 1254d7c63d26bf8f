package dev.weft.dsl;

/** An outside program that is needed and not installed. The message says how to install it. */
public final class MissingToolException extends RuntimeException {
    public MissingToolException(String message) {
        super(message);
    }
}
