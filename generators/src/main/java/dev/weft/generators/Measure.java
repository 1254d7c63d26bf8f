package dev.weft.generators;

/**
 * One figure of an accuracy test, with the most that it may be.
 *
 * @param test which test, such as "random blocks"
 * @param figure what was measured, such as "peak error"
 */
public record Measure(String test, String figure, double value, double limit) {
    public boolean passes() {
        return value <= limit;
    }
}
