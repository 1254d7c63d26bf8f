package dev.weft.dsl;

/** How {@link Num#round} drops fraction bits. */
public enum Rounding {
    /** Towards minus infinity: the bits are just dropped. */
    FLOOR,
    TOWARD_ZERO,
    /** To the nearest, ties towards plus infinity. */
    HALF_UP,
    /** To the nearest, ties to the even one: free of bias. */
    HALF_EVEN,
    /** To the nearest, ties away from zero. */
    HALF_AWAY
}
