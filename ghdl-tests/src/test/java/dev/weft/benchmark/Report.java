package dev.weft.benchmark;

import java.util.Locale;

/** Prints the figures, and remembers whether every target was met. */
final class Report {
    private boolean met = true;

    void heading(String text) {
        System.out.println("\n" + text);
    }

    void row(String label, String figures) {
        System.out.printf(Locale.ROOT, "  %-48s %s%n", label, figures);
    }

    void atLeast(String label, double ratio, double target) {
        judge(label, ratio, "at least " + target, ratio >= target);
    }

    void atMost(String label, double ratio, double target) {
        judge(label, ratio, "at most " + target, ratio <= target);
    }

    private void judge(String label, double ratio, String target, boolean fine) {
        row(label, "%.2f times (%s: %s)".formatted(ratio, target, fine ? "met" : "MISSED"));
        met &= fine;
    }

    boolean met() {
        return met;
    }
}
