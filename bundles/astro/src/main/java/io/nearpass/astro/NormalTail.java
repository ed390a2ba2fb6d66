package io.nearpass.astro;

import java.util.stream.IntStream;
import org.hipparchus.special.Erf;

/** The standard normal's upper tail for a hot loop, where Hipparchus's error function would take most of the time. */
final class NormalTail {
    private static final int TABLE_SIGMAS = 8;
    private static final int STEPS_PER_SIGMA = 16;
    private static final int TAYLOR_TERMS = 8;
    private static final int FRACTION_TERMS = 16;

    /** The Taylor coefficients of Mills's ratio, tail over density, at each step. */
    private static final double[][] TABLE = IntStream.rangeClosed(0, TABLE_SIGMAS * STEPS_PER_SIGMA)
            .mapToObj(step -> expand((double) step / STEPS_PER_SIGMA))
            .toArray(double[][]::new);

    private NormalTail() {}

    /** Returns the probability of lying above x. */
    static double above(double x) {
        double tail = StandardNormal.density(x) * millsRatio(Math.abs(x));
        return x < 0 ? 1 - tail : tail;
    }

    private static double millsRatio(double x) {
        if (x < TABLE_SIGMAS) {
            int step = (int) (x * STEPS_PER_SIGMA + 0.5);
            double offset = x - (double) step / STEPS_PER_SIGMA;
            double sum = 0;
            for (int k = TAYLOR_TERMS - 1; k >= 0; k--) {
                sum = sum * offset + TABLE[step][k];
            }
            return sum;
        }
        // Laplace's continued fraction in 1/x², kept as a ratio to spare the divisions.
        double inverseSquare = 1 / (x * x);
        double numerator = 1;
        double denominator = 1;
        for (int k = FRACTION_TERMS; k > 0; k--) {
            double next = denominator + k * inverseSquare * numerator;
            numerator = denominator;
            denominator = next;
        }
        return numerator / (denominator * x);
    }

    /** The ratio m obeys m' = x m - 1. */
    private static double[] expand(double x) {
        double[] terms = new double[TAYLOR_TERMS];
        terms[0] = Erf.erfc(x / Math.sqrt(2)) / (2 * StandardNormal.density(x));
        terms[1] = x * terms[0] - 1;
        for (int k = 2; k < TAYLOR_TERMS; k++) {
            terms[k] = (x * terms[k - 1] + terms[k - 2]) / k;
        }
        return terms;
    }
}
