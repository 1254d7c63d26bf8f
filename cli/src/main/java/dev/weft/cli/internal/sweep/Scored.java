package dev.weft.cli.internal.sweep;

import java.util.List;

/**
 * A point as it is stored.
 *
 * @param timeoutSeconds the time that it was allowed
 */
record Scored(int format, Score score, List<Crop> crops, double timeoutSeconds) {
    static final int FORMAT = 1;

    Scored(Score score, List<Crop> crops, double timeoutSeconds) {
        this(FORMAT, score, crops, timeoutSeconds);
    }

    /** Whether another try would end the same way. A mismatch may be no more than a simulator that was killed. */
    boolean isFinal(double timeoutNow) {
        return switch (score.status()) {
            case OK, UNBUILDABLE -> true;
            case TIMEOUT -> timeoutNow <= timeoutSeconds;
            case MISMATCH, FAILED -> false;
        };
    }
}
