package io.nearpass.benchmarks;

import java.util.Locale;

/** A result, and the range in which its target lies. The value is NaN if its benchmarks were not run. */
record Figure(String name, double value, double least, double most) {
    static Figure of(String name, double value) {
        return new Figure(name, value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    Figure atLeast(double bound) {
        return new Figure(name, value, bound, most);
    }

    Figure atMost(double bound) {
        return new Figure(name, value, least, bound);
    }

    boolean measured() {
        return !Double.isNaN(value);
    }

    boolean met() {
        return value >= least && value <= most;
    }

    String line() {
        String target =
                (Double.isFinite(least) ? "at least " + least : "") + (Double.isFinite(most) ? "at most " + most : "");
        String verdict = target.isEmpty() ? "" : "  " + target + (met() ? ": met" : ": MISSED");
        return String.format(Locale.ROOT, "%-56s %14.3f%s", name, value, verdict);
    }
}
