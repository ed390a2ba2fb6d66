package io.nearpass.anomaly.internal;

import java.util.Arrays;

/** Medians of parts of a series. */
final class Medians {
    private Medians() {}

    /** Returns the median of the values from one place up to another, as far as the series reaches. */
    static double of(double[] values, int from, int to) {
        double[] part = Arrays.copyOfRange(values, Math.max(0, from), Math.min(values.length, to));
        Arrays.sort(part);
        return middle(part);
    }

    /** Returns for each place the median of so many to either side. At the ends the window stops sliding. */
    static double[] rolling(double[] values, int half) {
        int width = Math.min(values.length, 2 * half + 1);
        double[] window = Arrays.copyOf(values, width);
        Arrays.sort(window);
        double[] medians = new double[values.length];
        for (int i = 0, first = 0; i < values.length; i++) {
            if (i - half > first && first + width < values.length) {
                replace(window, values[first], values[first + width]);
                first++;
            }
            medians[i] = middle(window);
        }
        return medians;
    }

    private static void replace(double[] sorted, double leaving, double entering) {
        int from = Arrays.binarySearch(sorted, leaving);
        int found = Arrays.binarySearch(sorted, entering);
        int to = found < 0 ? -found - 1 : found;
        if (to > from) {
            System.arraycopy(sorted, from + 1, sorted, from, --to - from);
        } else {
            System.arraycopy(sorted, to, sorted, to + 1, from - to);
        }
        sorted[to] = entering;
    }

    private static double middle(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
