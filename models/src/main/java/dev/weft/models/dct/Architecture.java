package dev.weft.models.dct;

import java.util.Locale;

/** A way to factor the 8-point transform. */
public enum Architecture {
    /** Arai, Agui and Nakajima's graph: 5 products and 29 sums, and outputs that need scaling. */
    AAN,
    /** The AAN graph with the four-term truncating products of Santos, Silva and Esteves. Forward only, and always scaled. */
    SANTOS,
    /** Two 4x4 matrices, for the even and the odd coefficients. */
    MATRIX,
    /** Loeffler's graph with each rotation as three lifting steps, after Kliuchenia. Forward only. */
    LIFTING3,
    /** Kliuchenia's second variant: two lifting steps for each rotation, and outputs that need scaling. Forward only. */
    LIFTING2;

    public boolean hasInverse() {
        return this == AAN || this == MATRIX;
    }

    /** By how much output k of one pass exceeds the orthonormal coefficient, when nothing takes the scaling out. */
    public double gain(int k) {
        double root8 = Math.sqrt(8);
        return switch (this) {
            case AAN, SANTOS -> k == 0 ? root8 : 4 * IdealDct.cos(k);
            case MATRIX -> 1;
            case LIFTING3 -> k == 0 || k == 1 || k == 4 || k == 7 ? root8 : 2;
            case LIFTING2 -> k % 4 == 0 ? root8 : k < 4 ? 2 / IdealDct.cos(4 - k) : 2 * IdealDct.cos(k - 4);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
