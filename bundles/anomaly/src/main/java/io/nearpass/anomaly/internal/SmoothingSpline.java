package io.nearpass.anomaly.internal;

import java.util.Arrays;

/**
 * The natural cubic spline f that minimises p Σ (y - f)² + (1 - p) ∫ f''² (Reinsch 1967), at its knots. Hipparchus has
 * none.
 */
final class SmoothingSpline {
    private final double[] x;
    private final double[] values;

    /** The second derivatives. */
    private final double[] bends;

    SmoothingSpline(double[] x, double[] y, double p) {
        this.x = x;
        int n = x.length;
        double weight = (1 - p) / p;
        // Padded by two zeros at each end: 1 / h, the three bands of R + weight QᵀQ, and Qᵀy.
        double[] g = new double[n + 2];
        for (int i = 0; i < n - 1; i++) {
            g[i] = 1 / (x[i + 1] - x[i]);
        }
        double[][] bands = new double[3][n + 2];
        bends = new double[n + 2];
        for (int i = 1; i < n - 1; i++) {
            double centre = g[i - 1] + g[i];
            bands[0][i] = (x[i + 1] - x[i - 1]) / 3 + weight * (g[i - 1] * g[i - 1] + centre * centre + g[i] * g[i]);
            bands[1][i] = (x[i + 1] - x[i]) / 6 - weight * g[i] * (centre + g[i] + g[i + 1]);
            bands[2][i] = weight * g[i] * g[i + 1];
            bends[i] = g[i] * (y[i + 1] - y[i]) - g[i - 1] * (y[i] - y[i - 1]);
        }
        solve(bands, n);
        values = new double[n];
        Arrays.setAll(
                values,
                i -> y[i]
                        - weight
                                * (g[i] * (bends[i + 1] - bends[i])
                                        - (i > 0 ? g[i - 1] * (bends[i] - bends[i - 1]) : 0)));
    }

    /** Gaussian elimination on a symmetric matrix of five bands, for the inner knots. */
    private void solve(double[][] bands, int n) {
        for (int i = 1; i < n - 1; i++) {
            double near = bands[1][i] / bands[0][i];
            double far = bands[2][i] / bands[0][i];
            bands[0][i + 1] -= near * bands[1][i];
            bands[1][i + 1] -= near * bands[2][i];
            bands[0][i + 2] -= far * bands[2][i];
            bends[i + 1] -= near * bends[i];
            bends[i + 2] -= far * bends[i];
        }
        Arrays.fill(bends, n - 1, n + 2, 0);
        for (int i = n - 2; i > 0; i--) {
            bends[i] = (bends[i] - bands[1][i] * bends[i + 1] - bands[2][i] * bends[i + 2]) / bands[0][i];
        }
    }

    double[] values() {
        return values.clone();
    }

    double slope(int knot) {
        int other = knot + 1 < x.length ? knot + 1 : knot - 1;
        double h = x[other] - x[knot];
        return (values[other] - values[knot]) / h - h * (2 * bends[knot] + bends[other]) / 6;
    }
}
