package dev.weft.constraints.internal.board;

/** A board that does not answer, or not as it should. The message gives the likely causes. */
public final class LinkException extends RuntimeException {
    public LinkException(String message) {
        super(message);
    }
}
