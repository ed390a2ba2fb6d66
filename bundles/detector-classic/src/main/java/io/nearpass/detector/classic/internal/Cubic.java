package io.nearpass.detector.classic.internal;

import java.util.ArrayList;
import java.util.List;

/** The polynomial c0 + c1 u + c2 u² + c3 u³ between 0 and 1. */
record Cubic(double c0, double c1, double c2, double c3) {
    private static final int BISECTIONS = 16;

    double value(double u) {
        return c0 + u * (c1 + u * (c2 + u * c3));
    }

    /** Returns where it rises through zero, each to 1e-5. */
    List<Double> risingRoots() {
        // The turning points, in the form that stays accurate as c3 vanishes.
        double q = -c2 - Math.copySign(Math.sqrt(c2 * c2 - 3 * c3 * c1), c2);
        double one = inside(q / (3 * c3));
        double other = inside(c1 / q);
        double[] breaks = {0, Math.min(one, other), Math.max(one, other), 1};
        List<Double> roots = new ArrayList<>();
        for (int i = 1; i < breaks.length; i++) {
            if (value(breaks[i - 1]) < 0 && value(breaks[i]) >= 0) {
                roots.add(bisect(breaks[i - 1], breaks[i]));
            }
        }
        return roots;
    }

    private static double inside(double u) {
        return u > 0 && u < 1 ? u : 0;
    }

    private double bisect(double from, double to) {
        double low = from;
        double width = to - from;
        for (int i = 0; i < BISECTIONS; i++) {
            width /= 2;
            if (value(low + width) < 0) {
                low += width;
            }
        }
        return low + width / 2;
    }
}
