package dev.weft.dsl.internal.netlist;

import dev.weft.dsl.DesignException;
import dev.weft.dsl.internal.naming.CallSite;

/** Makes the exceptions that report a mistake in a design. */
public final class Fault {
    private Fault() {}

    /** At the user's line that is calling into the language. */
    public static DesignException here(String message) {
        return at(CallSite.here().origin(), message);
    }

    /** The message is one sentence: the cause, a semicolon, the remedy. */
    public static DesignException at(Origin origin, String message) {
        return new DesignException(origin + ": " + message);
    }
}
