package dev.weft.models.j2k.tier1;

import dev.weft.models.j2k.Orientation;

/** The 19 contexts of T.800 annex D, from what is known of a coefficient's eight neighbours. */
final class Contexts {
    static final int RUN = 17;
    static final int UNIFORM = 18;

    private static final int FIRST_SIGN = 9;
    private static final int FIRST_REFINEMENT = 14;

    private Contexts() {}

    /** Table D.7. */
    static int[] firstStates() {
        int[] states = new int[UNIFORM + 1];
        states[0] = 4;
        states[RUN] = 3;
        states[UNIFORM] = MqEncoder.UNIFORM;
        return states;
    }

    /** Table D.1, from the numbers of significant neighbours. It is 0 if there are none. */
    static int significance(Orientation orientation, int horizontal, int vertical, int diagonal) {
        return switch (orientation) {
            case LL, LH -> alongEdges(horizontal, vertical, diagonal);
            case HL -> alongEdges(vertical, horizontal, diagonal);
            case HH -> diagonally(horizontal + vertical, diagonal);
        };
    }

    private static int alongEdges(int along, int across, int diagonal) {
        if (along == 0) {
            return across > 0 ? 2 + across : Math.min(diagonal, 2);
        }
        return along == 2 ? 8 : across > 0 ? 7 : 5 + Math.min(diagonal, 1);
    }

    private static int diagonally(int straight, int diagonal) {
        return diagonal >= 3 ? 8 : 3 * diagonal + Math.min(straight, diagonal == 2 ? 1 : 2);
    }

    /** Tables D.2 and D.3: -4..4, from the sums of the neighbours' signs. Its own sign predicts the coefficient's. */
    static int signLeaning(int horizontal, int vertical) {
        return 3 * Integer.signum(horizontal) + Integer.signum(vertical);
    }

    static int sign(int leaning) {
        return FIRST_SIGN + Math.abs(leaning);
    }

    /** Table D.4. */
    static int refinement(boolean first, boolean anyNeighbour) {
        return FIRST_REFINEMENT + (!first ? 2 : anyNeighbour ? 1 : 0);
    }
}
