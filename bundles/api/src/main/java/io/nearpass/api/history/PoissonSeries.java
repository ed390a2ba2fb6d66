package io.nearpass.api.history;

import java.util.List;
import org.orekit.utils.Constants;

/**
 * A sigma as a function of prediction time t in days and of true anomaly f (Chen et al. 2017, eq. 3.8): the sum over i
 * of tⁱ (A₀ + A₁ cos f + B₁ sin f + A₂ cos 2f + ...). Immutable.
 *
 * @param coefficients in that order for each power of t in turn, m
 * @param floor the least value, m
 */
public record PoissonSeries(int harmonics, List<Double> coefficients, double floor) {
    private static final int MOST_HARMONICS = 8;

    /** Copies the list, and refuses one that is not whole. */
    public PoissonSeries {
        coefficients = List.copyOf(coefficients);
        if (harmonics < 0
                || harmonics > MOST_HARMONICS
                || coefficients.isEmpty()
                || coefficients.size() % (2 * harmonics + 1) != 0) {
            throw new IllegalArgumentException("the coefficients do not fit the number of harmonics");
        }
        if (!(floor > 0 && Double.isFinite(floor) && coefficients.stream().allMatch(Double::isFinite))) {
            throw new IllegalArgumentException("the coefficients must be finite, and the floor positive");
        }
    }

    /** Returns the functions that the coefficients multiply, at a prediction time in seconds. */
    public static double[] terms(int order, int harmonics, double seconds, double anomaly) {
        int width = 2 * harmonics + 1;
        double[] terms = new double[(order + 1) * width];
        terms[0] = 1;
        for (int j = 1; j <= harmonics; j++) {
            terms[2 * j - 1] = Math.cos(j * anomaly);
            terms[2 * j] = Math.sin(j * anomaly);
        }
        for (int i = width; i < terms.length; i++) {
            terms[i] = terms[i - width] * seconds / Constants.JULIAN_DAY;
        }
        return terms;
    }

    /** Returns the highest power of time. */
    public int order() {
        return coefficients.size() / (2 * harmonics + 1) - 1;
    }

    /** Returns the sigma in m, at a prediction time in seconds. */
    public double at(double seconds, double anomaly) {
        double[] terms = terms(order(), harmonics, seconds, anomaly);
        double sum = 0;
        for (int i = 0; i < terms.length; i++) {
            sum += coefficients.get(i) * terms[i];
        }
        return Math.max(floor, sum);
    }
}
