package dev.weft.sim;

/** The design did something wrong while it ran. The message names the signal, the cycle and the Java line. */
public final class SimulationException extends RuntimeException {
    public SimulationException(String message) {
        super(message);
    }

    public SimulationException(String message, Throwable cause) {
        super(message, cause);
    }
}
