package dev.weft.models;

/** A file or parameter that cannot be used. The message names the cause and the remedy, and is fit to show a user. */
public final class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
