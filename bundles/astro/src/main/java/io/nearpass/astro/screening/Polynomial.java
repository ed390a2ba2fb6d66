package io.nearpass.astro.screening;

import java.util.Arrays;

/** A polynomial on the interval from 0 to 1, whose turning points can all be found. */
final class Polynomial {
    private static final int BISECTIONS = 44;

    private final double[] coefficients;

    /** Takes the coefficients, the constant first. */
    Polynomial(double... coefficients) {
        this.coefficients = coefficients;
    }

    double value(double u) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * u + coefficients[i];
        }
        return sum;
    }

    /** Returns 0, each turning point in order, and 1. The polynomial is monotonic from each to the next. */
    double[] monotonicBreaks() {
        Polynomial slope = derivative();
        if (slope.keepsSign()) {
            return new double[] {0, 1};
        }
        double[] brackets = slope.monotonicBreaks();
        double[] breaks = new double[brackets.length + 1];
        int count = 1;
        for (int i = 1; i < brackets.length; i++) {
            if ((slope.value(brackets[i - 1]) <= 0) != (slope.value(brackets[i]) <= 0)) {
                breaks[count++] = slope.crossing(0, brackets[i - 1], brackets[i]);
            }
        }
        breaks[count++] = 1;
        return Arrays.copyOf(breaks, count);
    }

    /** Returns where the polynomial passes a level, between two points at which it lies on either side. */
    double crossing(double level, double from, double to) {
        boolean startsBelow = value(from) <= level;
        double low = from;
        double high = to;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if ((value(middle) <= level) == startsBelow) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private Polynomial derivative() {
        double[] slope = new double[Math.max(1, coefficients.length - 1)];
        for (int i = 1; i < coefficients.length; i++) {
            slope[i - 1] = i * coefficients[i];
        }
        return new Polynomial(slope);
    }

    /** Returns true only if the sign cannot change, because the constant outweighs the other terms. */
    private boolean keepsSign() {
        double others = 0;
        for (int i = 1; i < coefficients.length; i++) {
            others += Math.abs(coefficients[i]);
        }
        return Math.abs(coefficients[0]) >= others;
    }
}
